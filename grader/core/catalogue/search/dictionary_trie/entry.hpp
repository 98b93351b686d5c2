// The search NFA of a dictionary: the trie of its words, with a loop on the root.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::dictionary_trie_entry {

Construction construction();

// parts.cpp
extern const Part nfa_part;
Nfa nfa_of(const Input& input);

// judge.cpp
Finding same_trie(const Input& input, const Answer& expected, const Answer& actual);
// Why it is not a tree but for the loops on its start, as a sentence; or "".
std::string tree_fault(const Automaton& automaton);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::dictionary_trie_entry
