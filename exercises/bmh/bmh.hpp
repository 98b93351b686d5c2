#ifndef TRELLIS_BMH_HPP
#define TRELLIS_BMH_HPP

#include "kit.hpp"

// This is the course's BMH, whose table has two indices. The pattern has P symbols, 1 ≤ P ≤ 40, and
// positions count from 1. Each test case has 1 second of CPU time and 256 MiB.

// A row of P entries for each symbol A of the pattern. Entry J, from 0, is the shift when the last
// J symbols have matched and position P - J of the pattern meets the text symbol A:
// - 0 if the pattern has A at position P - J;
// - otherwise the least K ≥ 1 for which it has A at position P - J - K;
// - P - J if there is no such K.
// A symbol without a row has the shifts P - J, so a row with just those may be left out.
// Example: "abc" gives a: {2, 1, 0}, b: {1, 0, 1}, c: {0, 2, 1}.
std::map<char, std::vector<int>> bmh_shifts(const std::string& pattern);

// Every window tried, in order, and the ends of all matches, overlapping ones too, in ascending
// order. A window or an end is the text position under the pattern's last symbol. The first window
// is P, and the search goes on while the window is at most text.size(). Compare from right to left.
// After a mismatch move by the table's entry, and after a match by 1.
// The text has 0 to 20,000 symbols, also ones that the pattern lacks. If it is shorter than the
// pattern, there are no windows.
// Example: "ab" in "xxabab" has the windows {2, 4, 5, 6} and the ends {4, 6}.
kit::SearchRun bmh_search(const std::string& pattern, const std::string& text);

#endif
