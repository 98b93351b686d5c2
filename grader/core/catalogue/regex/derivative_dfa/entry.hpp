// The DFA whose states are the derivatives of a regex.
#pragma once

#include "catalogue/construction.hpp"
#include "catalogue/regex/regex_cases.hpp"

namespace trellis::grader::derivative_dfa_entry {

Construction construction();

// parts.cpp
extern const Part dfa_part;
// Throws LimitExceeded.
DerivativeDfa dfa_of(const Input& input);
// As a solution that follows `rules` builds it. Throws LimitExceeded past `max_states`.
DerivativeDfa built_by(const Rules& rules, const Expression& expression, bool simplify_start,
                       int max_states);

// cases.cpp
Input generate(Random& random, Group group, int number);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::derivative_dfa_entry
