#ifndef TRELLIS_DAMERAU_HPP
#define TRELLIS_DAMERAU_HPP

#include "kit.hpp"

// An edit deletes, inserts or replaces one symbol, or transposes two neighbours, and costs 1. Each
// word has 0 to 120 symbols, which is too many for trying edit after edit. Each test case has 1
// second of CPU time and 256 MiB.

// a.size() + 1 rows of b.size() + 1 cells. table[i][j] is the restricted distance from the first i
// symbols of `a` to the first j of `b`. Restricted means that no symbol is edited twice, and that
// two transposed symbols are neighbours in both words.
// Example: from "ab" to "ba" the rows are {0, 1, 2}, {1, 1, 1}, {2, 1, 1}.
std::vector<std::vector<int>> restricted_table(const std::string& a, const std::string& b);

// The least number of edits that turn `a` into `b`, with no restriction: symbols may also be
// deleted or inserted between two that are transposed.
// Example: from "ca" to "abc" it is 2 (ca, ac, abc), while the restricted distance is 3.
int damerau_distance(const std::string& a, const std::string& b);

#endif
