// The input of a custom exercise: its keys and kinds, and its generated cases. All values of one
// case are over one alphabet.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader {

enum class InputKind { Word, Pattern, Words, Number, Dfa, CompleteDfa, Nfa, Regex };
inline const Strings& input_kind_names() {
  static const Strings names{"word", "pattern",      "words", "number",
                             "dfa",  "complete-dfa", "nfa",   "regex"};
  return names;
}

struct InputSlot {
  std::string key;
  InputKind kind = InputKind::Word;
  int least = 0;  // of a number
  int most = 8;
};

struct CustomInput {
  Input signature;
  std::function<Input(Random&, Group, int number)> generate;
};

// An exercise.yaml's `input`: keys with their kinds, or `like`. Throws InputError.
CustomInput read_custom_input(const Data& data);

// The values for one case. The same arguments give the same values in every release.
std::vector<Field> drawn_values(const std::vector<InputSlot>& slots, Random& random, Group group,
                                int number);

// As a function takes the value, without const and &; or "" if none can.
std::string argument_type(const Field& field);

// Whether it will do as a name in C++.
bool is_identifier(std::string_view name);

}  // namespace trellis::grader
