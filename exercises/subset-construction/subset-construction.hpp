#ifndef TRELLIS_SUBSET_CONSTRUCTION_HPP
#define TRELLIS_SUBSET_CONSTRUCTION_HPP

#include "kit.hpp"

// The DFA of the subsets that can be reached. It starts in the set of nfa.start and all that its
// ε-edges reach. A symbol x leads from a subset to the states that one x-edge, followed by zero or
// more ε-edges, reaches from its members. A subset is final if one of its members is.
// - subsets[q] holds the NFA states of DFA state q, with exactly one entry for each state.
// - Each reachable subset is there once, and no other. The subsets are checked, so merge no states.
// - The empty subset may be left out, with the transitions into it.
// - Number the states from 0 in any order. Set dfa.start, dfa.finals and dfa.next, and set
//   dfa.alphabet to nfa.alphabet.
//
// `nfa` has up to about 150 states. It may have any start, no final state, unreachable states, and
// chains and cycles of ε-edges. Its next[q] has no entry for a symbol that is unused at q. Its DFA
// has up to about 500 states, so do not go through all subsets. Each test case has 1 second of CPU
// time and 256 MiB.
// Example: the start 0 and the edges 0 -a-> 0 and 0 -a-> 1 over "a" give the subsets {0} and
// {0, 1}.
kit::SubsetDfa determinize(const kit::Nfa& nfa);

#endif
