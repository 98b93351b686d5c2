// The DFA that searches for keywords: the subsets of an NFA with a chain for each of them.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::keyword_dfa_entry {

Construction construction();

// parts.cpp
extern const Part nfa_part;
extern const Part dfa_part;
Nfa nfa_of(const Input& input);
SubsetDfa dfa_of(const Input& input);
// With the NFA as its automaton, whose states the subsets are then read as.
Input with_nfa(const Input& input);
// For each state of the DFA, the longest of the prefixes in its subset.
std::vector<Word> words_of(const Input& input, const SubsetDfa& dfa);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::keyword_dfa_entry
