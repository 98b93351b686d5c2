// The search of Knuth, Morris and Pratt (1977). Keep the longest prefix of the pattern that the
// text read so far ends with. If the next symbol does not extend it, the next best is its longest
// border: a proper prefix that is also a suffix. Each fall gives up a symbol that was gained, so
// there are at most n of them. O(m + n).
#pragma once

#include "trellis/search/match.hpp"

namespace trellis {

// Entry i is the length of the longest border of the first i + 1 symbols.
// This and kmp_search() throw std::invalid_argument on an empty pattern.
std::vector<int> borders(WordView pattern);

// How many symbols of the pattern match after `symbol`, if `matched` did before it.
int kmp_step(WordView pattern, const std::vector<int>& border, int matched, Symbol symbol);

Ends kmp_search(WordView pattern, WordView text);

}  // namespace trellis
