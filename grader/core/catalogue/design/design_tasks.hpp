// What the two design tasks share.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader {

// For a personal input.
Expression random_language(Random& random);

// The size of a design task, and its unit.
int dfa_states(const Input& input);
inline constexpr const char* dfa_states_unit = "states of the minimal DFA, without a dead one";

// What `solve` prints: the one question, filled in.
template <Question (*question)()>
Document key_of(const Input& input) {
  return {Listing{"", question().form(input, {}, true)}};
}

}  // namespace trellis::grader
