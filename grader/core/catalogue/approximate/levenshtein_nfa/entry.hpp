// The DIR-trellis: an NFA that searches with at most k deletions, insertions and replacements.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::levenshtein_nfa_entry {

Construction construction();

// parts.cpp
extern const Part nfa_part;
extern const Part searching_part;
int most_states(const Input& input);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::levenshtein_nfa_entry
