#ifndef TRELLIS_HAMMING_NFA_HPP
#define TRELLIS_HAMMING_NFA_HPP

#include "kit.hpp"

// The pattern has m ≥ 1 symbols, and 0 ≤ k ≤ m. The distance of two words of equal length is the
// number of positions at which they differ. Each test case has 1 second of CPU time and 256 MiB.
//
// For the two NFAs, m is at most 7. `alphabet` holds the pattern's symbols and may hold more. The
// texts are words over all of it, and edges may use no other symbols, but ε-edges are allowed.
// `level` has exactly one entry for each state. Only those of final states matter, and they must be
// 0 to k. In an NFA that you return, set `start` and `finals`, and give `next` one entry for each
// state. `epsilon` may be shorter than `next` or empty, an empty set of targets is the same as no
// entry, and the field `alphabet` is ignored.

// The plain trellis: an NFA with at most (k + 1)(m + 1) - k(k + 1)/2 states, numbered as you like.
// For each l from 0 to k, its final states of the levels 0 to l together accept exactly the texts
// whose last m symbols are at a distance of at most l from the pattern. A text shorter than m is
// never accepted.
kit::LevelledNfa hamming_nfa(const std::string& pattern, int k, const std::string& alphabet);

// The improved trellis: an NFA with at most (k + 1)(m + 1) - k(k + 1)/2 states, numbered as you
// like. For each l from 0 to k, its final states of level l accept exactly the texts whose last m
// symbols are at a distance of exactly l from the pattern. A text shorter than m is never accepted.
kit::LevelledNfa improved_hamming_nfa(const std::string& pattern, int k,
                                      const std::string& alphabet);

// Maps the end of each match to its distance. A match ends at position e ≥ m, counted from 1, if
// the m text symbols up to and including e are within k of the pattern. Matches may overlap.
// The text has 0 to 1,500 symbols, also ones that the pattern lacks. Here m is at most 30, and k at
// most 5.
// Example: "abc" with k = 1 in "abcxbc" gives {3: 0, 6: 1}.
std::map<int, int> hamming_matches(const std::string& pattern, int k, const std::string& text);

#endif
