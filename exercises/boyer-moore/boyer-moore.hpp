#ifndef TRELLIS_BOYER_MOORE_HPP
#define TRELLIS_BOYER_MOORE_HPP

#include "kit.hpp"

// The pattern has m symbols, 1 ≤ m ≤ 40, and positions count from 1. Each test case has 1 second of
// CPU time and 256 MiB. That is enough to build the tables straight from their definitions.

// bad[x] for each symbol x of the pattern: how many symbols follow its last occurrence. A symbol
// that the pattern lacks has the value m, and needs no entry.
// Example: "abcab" gives {a: 1, b: 0, c: 2}.
std::map<char, int> bad_character_table(const std::string& pattern);

// m + 1 shifts by the strong rule. good[j] is used when the last j symbols have matched. It is the
// least s ≥ 1 for which the pattern, moved right by s,
// - agrees with those j symbols wherever it still lies under them, and
// - if j < m and m - j - s ≥ 1, has a different symbol at m - j - s than at m - j, which failed.
// Example: "abab" gives {1, 4, 2, 2, 2}.
std::vector<int> good_suffix_table(const std::string& pattern);

// Every window tried, in order, and the ends of all matches, overlapping ones too, in ascending
// order. A window or an end is the text position under the pattern's last symbol. The first window
// is m, and the search goes on while the window is at most text.size(). Compare from right to left.
// If j symbols match and then the text symbol x fails, move by the larger of good[j] and
// bad[x] - j. After a match move by good[m].
// The text has 0 to 8,000 symbols, also ones that the pattern lacks. If it is shorter than the
// pattern, there are no windows.
// Example: "ab" in "xxabab" has the windows {2, 4, 6} and the ends {4, 6}.
kit::SearchRun boyer_moore_search(const std::string& pattern, const std::string& text);

#endif
