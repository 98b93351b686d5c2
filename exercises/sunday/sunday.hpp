#ifndef TRELLIS_SUNDAY_HPP
#define TRELLIS_SUNDAY_HPP

#include "kit.hpp"

// The pattern has m symbols, 1 ≤ m ≤ 40, and positions count from 1. Each test case has 1 second of
// CPU time and 256 MiB.

// The shift of each symbol of the pattern: m + 1 - i, where i is its rightmost position, the last
// one included. A symbol that the pattern lacks has the shift m + 1, and needs no entry.
// Example: "abcab" gives {a: 2, b: 1, c: 3}.
std::map<char, int> sunday_shifts(const std::string& pattern);

// Every window tried, in order, and the ends of all matches, overlapping ones too, in ascending
// order. A window or an end is the text position under the pattern's last symbol. The first window
// is m, and the search goes on while the window is at most text.size(). Match or not, the window
// moves by the shift of the text symbol just after it. No symbol follows the window text.size(), so
// the search stops after trying that one.
// The text has 0 to 8,000 symbols, also ones that the pattern lacks. If it is shorter than the
// pattern, there are no windows.
// Example: "ab" in "abxab" has the windows {2, 5} and the ends {2, 5}.
kit::SearchRun sunday_search(const std::string& pattern, const std::string& text);

#endif
