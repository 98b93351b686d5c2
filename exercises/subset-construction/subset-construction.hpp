#ifndef TRELLIS_SUBSET_CONSTRUCTION_HPP
#define TRELLIS_SUBSET_CONSTRUCTION_HPP

#include "kit.hpp"

// The DFA of the subsets that can be reached from the start of `nfa`, which may have ε-edges.
// Number the states as you like. The empty subset may be left out.
kit::SubsetDfa determinize(const kit::Nfa& nfa);

#endif
