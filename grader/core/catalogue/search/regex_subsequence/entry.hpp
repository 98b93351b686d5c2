// The search for a regex as a subsequence: its position automaton, with loops to wait on.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::regex_subsequence_entry {

Construction construction();

// parts.cpp
extern const Part nfa_part;
// The position automaton, before any state waits.
Nfa plain_of(const Input& input);
Automaton automaton_for(const Input& input);
// It waits on any symbol of the text, and the empty word is no match.
Nfa search_of(const Input& input);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::regex_subsequence_entry
