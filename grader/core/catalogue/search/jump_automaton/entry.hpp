// The two-way jump automaton (2DFAS): one model for the searches of both directions.
#pragma once

#include <span>

#include "catalogue/construction.hpp"

namespace trellis::grader::jump_automaton_entry {

Construction construction();

// input.cpp. An input has a text, and either a `machine` or an `engine` with what it seeks.
struct Engine {
  const char* name;
  const char* key;  // of what it seeks
  JumpAutomaton (*build)(const Input&);
};
// The first two are those that the exercise has a function for.
std::span<const Engine> engines();
Choice engine_choice(std::size_t index);
Input signature();
// With the check that is made of every input read or shrunk from it.
Input settled(const Input& input);
Jumps jumps_of(const Input& input);

// parts.cpp
extern const Part run_part;
extern const Part kmp_part;
extern const Part bmh_part;
using Run = std::vector<Configuration>;
Run run_of(const Input& input);
Items configuration_cells(const Strings& names, const Configuration& configuration);
Table run_table(const Input& input, const Run& run);
SideBySide automaton_and_text(const Input& input);
// What an automaton does on the input's text. From left to right, each symbol read is a window.
Search behaviour(const Input& input, const JumpAutomaton& automaton);

Input generate(Random& random, Group group, int number);
std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::jump_automaton_entry
