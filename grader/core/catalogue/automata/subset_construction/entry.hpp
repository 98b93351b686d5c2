// The subset construction: the DFA whose states are the sets in which an NFA can be.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::subset_construction_entry {

Construction construction();

// parts.cpp
extern const Part dfa_part;
// Throws LimitExceeded.
SubsetDfa subset_dfa_of(const Input& input);

Input generate(Random& random, Group group, int number);
std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::subset_construction_entry
