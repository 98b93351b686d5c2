// Questions whose answer is an automaton or a regex that a construction gives.
#pragma once

#include "judges/automata.hpp"
#include "questions/question.hpp"

namespace trellis::grader {

// Marked as a whole, by its language, as a design task is. A broken `rule` halves the mark. An
// answer that `is_no_work` earns nothing unless it is right.
struct LanguageTask {
  AutomatonClass kind = AutomatonClass::EpsilonNfa;
  FormRule rule = nullptr;
  bool (*is_no_work)(const Input&, const Automaton& given) = nullptr;
  // What the student's own earlier answers give. An automaton with one of these languages is
  // carried.
  std::vector<Automaton> (*follows)(const Asked&) = nullptr;
};
Question automaton_question(const Part& part, double weight, const LanguageTask& task = {});

// For `is_no_work`: whether it has the language of the input's regex, or of one of its automata.
bool repeats_the_input(const Input& input, const Automaton& given);

// `regex:`, in the lectures' notation.
Question regex_question(const Part& part, double weight);

// Marked cell by cell, since the states are known beforehand. Each of `variants` is right as well.
// What is right in the input's own automaton already earns nothing.
struct Variants {
  std::vector<Nfa> (*of)(const Input&, const Nfa& right) = nullptr;
  const char* name = "";  // completes "It is marked as …"
};
Question cells_question(const Part& part, double weight, Variants variants = {});

}  // namespace trellis::grader
