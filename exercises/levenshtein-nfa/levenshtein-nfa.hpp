#ifndef TRELLIS_LEVENSHTEIN_NFA_HPP
#define TRELLIS_LEVENSHTEIN_NFA_HPP

#include "kit.hpp"

// The pattern has m ≥ 1 symbols, all of them in `alphabet`, and 0 ≤ k ≤ m.

// A search NFA with at most (k + 1)(m + 1) states. After a text, the lowest level among the
// active final states is the least distance from the pattern to a suffix of that text.
kit::LevelledNfa levenshtein_nfa(const std::string& pattern, int k, const std::string& alphabet);

// From the end of each match, counted from 1, to the least distance of a match that ends there.
std::map<int, int> levenshtein_matches(const std::string& pattern, int k, const std::string& text);

#endif
