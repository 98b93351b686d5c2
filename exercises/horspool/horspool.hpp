#ifndef TRELLIS_HORSPOOL_HPP
#define TRELLIS_HORSPOOL_HPP

#include "kit.hpp"

// The pattern has m symbols, 1 ≤ m ≤ 40, and positions count from 1. Each test case has 1 second of
// CPU time and 256 MiB.

// The shift of each symbol of the pattern: m - i, where i is its rightmost position below m, or m
// if it has no such position. A symbol without an entry has the shift m, so entries that equal m
// may be left out.
// Example: "abcab" gives {a: 1, b: 3, c: 2}.
std::map<char, int> horspool_shifts(const std::string& pattern);

// Every window tried, in order, and the ends of all matches, overlapping ones too, in ascending
// order. A window or an end is the text position under the pattern's last symbol. The first window
// is m, and the search goes on while the window is at most text.size(). Match or not, the window
// moves by the shift of the text symbol under the pattern's last position.
// The text has 0 to 20,000 symbols, also ones that the pattern lacks. If it is shorter than the
// pattern, there are no windows.
// Example: "ab" in "xxaab" has the windows {2, 4, 5} and the ends {5}.
kit::SearchRun horspool_search(const std::string& pattern, const std::string& text);

#endif
