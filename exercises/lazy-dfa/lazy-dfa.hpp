#ifndef TRELLIS_LAZY_DFA_HPP
#define TRELLIS_LAZY_DFA_HPP

#include "kit.hpp"

// Subset 0 is the start state and all that its ε-edges reach. Subset i holds the states that an
// edge for text[i - 1], followed by zero or more ε-edges, leads to from subset i - 1. A symbol
// outside the alphabet leads to the empty set. Run the NFA as it is, and add no loop to its start.
//
// `nfa` has up to 40 states. It may have any start, no final state, unreachable states, and chains
// and cycles of ε-edges. Its next[q] has no entry for a symbol that is unused at q. Its whole DFA
// may be too large to build. The text has 0 to 2,000 symbols, and capacity ≥ 1. Each test case has
// 1 second of CPU time and 256 MiB.

// The subsets in the order in which they enter a cache that begins empty. Take the subsets
// 0 .. text.size() in turn. One that is in the cache changes nothing. Any other enters it and is
// listed, even if it was listed before. If the cache already holds `capacity` subsets, it is first
// emptied completely. Subset 0 is always listed, and the empty set counts like any other.
// Example: with capacity 2, a run through the subsets A, B, A, C, A lists A, B, C, A.
std::vector<std::set<int>> subsets_built(const kit::Nfa& nfa, const std::string& text,
                                         int capacity);

// Each i from 1 to text.size() for which subset i holds a final state, in ascending order. 0 is
// never listed. The answer does not depend on `capacity`.
// Example: an NFA for the words that end with ab gives {2, 4} on "abab".
std::vector<int> lazy_ends(const kit::Nfa& nfa, const std::string& text, int capacity);

#endif
