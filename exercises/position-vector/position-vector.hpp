#ifndef TRELLIS_POSITION_VECTOR_HPP
#define TRELLIS_POSITION_VECTOR_HPP

#include "kit.hpp"

// word.size() + 1 sets of marks. Set i shows what may be read after the first i symbols of `word`.
// The symbols of the regex, from left to right, are its positions 1 .. n. ε and ∅ get none, and n
// may be 0. The mark n + 1 is the end of the regex, and means that the word may stop here.
//
// With first, last and follow as in Glushkov's construction:
// - Set 0 is first, and n + 1 too if the regex matches the empty word.
// - Each position p in set i - 1 whose symbol is word[i - 1] puts into set i all positions that
//   follow p, and n + 1 too if p is in last. Nothing else is in set i, so no old mark stays.
// Apply the rules even where ∅ leaves no word to match: for a∅, set 0 is {1}. Empty sets are
// listed.
//
// `regex` has up to 60 nodes. In a tree that you are given, a Union or Concat has two operands and
// a Star one, and ε and ∅ may occur anywhere. The word has 0 to 200 symbols, also ones that the
// regex lacks. Each test case has 1 second of CPU time and 256 MiB.
// Example: a*b and "abb" give {1, 2}, {1, 2}, {3}, {}.
std::vector<std::set<int>> position_marks(const kit::Regex& regex, const std::string& word);

#endif
