// Running an NFA without its DFA: keep the set of all states in which it can be. Each symbol
// costs one pass over the edges, however many subsets the DFA would have.
#pragma once

#include "trellis/automata/nfa.hpp"

namespace trellis {

// Entry i is the ε-closed set of states after i symbols, for i = 0 .. |word|.
std::vector<StateSet> active_sets(const Nfa& nfa, WordView word);

bool accepts(const Nfa& nfa, WordView word);

}  // namespace trellis
