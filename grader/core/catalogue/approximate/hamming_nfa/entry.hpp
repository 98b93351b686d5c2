// The R-trellis: an NFA that searches for a pattern with at most k replacements.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::hamming_nfa_entry {

Construction construction();

// parts.cpp
extern const Part nfa_part;
extern const Part improved_part;
extern const Part searching_part;
int most_states(const Input& input);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::hamming_nfa_entry
