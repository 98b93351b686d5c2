// The input of a design task: a language, and what kind of answer is wanted. See input.hpp for what
// each function does.
#pragma once

#include "values/language_file.hpp"

namespace trellis::grader {

enum class AutomatonClass { Dfa, Nfa, EpsilonNfa };

struct Design {
  std::optional<Description> language{};  // absent from a student's copy, if it is not to be judged
  Word alphabet{};
  Syntax syntax = Syntax::Lecture;  // of the language's regex, and of an answer
  AutomatonClass kind = AutomatonClass::EpsilonNfa;
  int max_states = 0;  // 0 for any number
  int max_length = 0;
  bool is_complete = false;  // whether the DFA has to have every transition
  // Of a language that is built from others: what read_built_language() gives for it.
  std::optional<std::string> formula{};

  // Over the whole alphabet. Throws InputError if there is no language.
  [[nodiscard]] Nfa target() const;
};

// "a DFA"
std::string class_phrase(AutomatonClass kind);

// A design has keys of its own, and none named `key`.
Strings keys_of(const Design& design, const std::string& key);
void read_value(const Data& input, const std::string& key, Design& design);
void write_value(const Design& design, const std::string& key, Data& input);
Figure show_value(const Design& design, const std::string& key);
inline std::vector<Design> smaller_values(const Design& /*design*/) { return {}; }
inline int size_of(const Design& design) { return length(design.alphabet); }
inline Word symbols_of(const Design& design) { return design.alphabet; }

}  // namespace trellis::grader
