#ifndef TRELLIS_DAMERAU_HPP
#define TRELLIS_DAMERAU_HPP

#include "kit.hpp"

// table[i][j] is the restricted distance from the first i symbols of `a` to the first j of `b`:
// no symbol is edited twice.
std::vector<std::vector<int>> restricted_table(const std::string& a, const std::string& b);

// The least number of deletions, insertions, replacements and transpositions of neighbours that
// turn `a` into `b`, with no restriction.
int damerau_distance(const std::string& a, const std::string& b);

#endif
