#ifndef TRELLIS_HAMMING_NFA_HPP
#define TRELLIS_HAMMING_NFA_HPP

#include "kit.hpp"

// The pattern has m ≥ 1 symbols, all of them in `alphabet`, and 0 ≤ k ≤ m. Both trellises are
// search NFAs with at most (k + 1)(m + 1 - k/2) states.

// After a text, the lowest level among the active final states is the distance of the match.
kit::LevelledNfa hamming_nfa(const std::string& pattern, int k, const std::string& alphabet);

// After a text, every active final state has the distance of the match as its level.
kit::LevelledNfa improved_hamming_nfa(const std::string& pattern, int k,
                                      const std::string& alphabet);

// From the end of each match, counted from 1, to its distance.
std::map<int, int> hamming_matches(const std::string& pattern, int k, const std::string& text);

#endif
