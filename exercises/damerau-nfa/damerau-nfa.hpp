#ifndef TRELLIS_DAMERAU_NFA_HPP
#define TRELLIS_DAMERAU_NFA_HPP

#include "kit.hpp"

// The pattern has m ≥ 1 symbols, and 0 ≤ k ≤ m. Distance means the restricted Damerau distance: the
// least number of deletions, insertions, replacements and swaps of two neighbours, where no symbol
// is edited twice and nothing comes between two swapped symbols. Each test case has 1 second of CPU
// time and 256 MiB.

// An NFA with at most 2(k + 1)(m + 1) states, numbered as you like. For each l from 0 to k, its
// final states of the levels 0 to l together accept exactly the texts that have a suffix at a
// distance of at most l from the pattern. The empty suffix counts, with the distance m.
// Here m is at most 7. `alphabet` holds the pattern's symbols and may hold more. The texts are
// words over all of it, and edges may use no other symbols, but ε-edges are allowed.
// `level` has exactly one entry for each state. Only those of final states matter, and they must be
// 0 to k. In an NFA that you return, set `start` and `finals`, and give `next` one entry for each
// state. `epsilon` may be shorter than `next` or empty, an empty set of targets is the same as no
// entry, and the field `alphabet` is ignored.
kit::LevelledNfa damerau_nfa(const std::string& pattern, int k, const std::string& alphabet);

// Maps each position e of the text, counted from 1, to the least distance from the pattern to a
// stretch of the text that ends at e. Positions where that is more than k are left out, and so is
// 0, even if k = m. A symbol inserted after the pattern's last is an edit like any other.
// The text has 0 to 1,500 symbols, also ones that the pattern lacks. Here m is at most 30, and k at
// most 5. Make one pass: a distance for every stretch, or a DFA, is far more work.
// Example: "abc" with k = 1 in "bacx" gives {3: 1}.
std::map<int, int> damerau_matches(const std::string& pattern, int k, const std::string& text);

#endif
