#ifndef TRELLIS_KMP_HPP
#define TRELLIS_KMP_HPP

#include "kit.hpp"

// The pattern is never empty. Each test case has 1 second of CPU time and 256 MiB.

// Exactly pattern.size() entries, with no extra 0 or -1 in front. Entry i, from 0, is the length of
// the longest word that is a prefix and a suffix of the first i + 1 symbols, and is shorter than
// they are. If kmp_ends calls this, it has to take linear time too.
// Example: "abaab" gives {0, 0, 1, 1, 2}.
std::vector<int> borders(const std::string& pattern);

// The position of the last symbol of every match, counted from 1, in ascending order. Matches may
// overlap. The text may be empty or shorter than the pattern.
// The large cases have patterns of about 700,000 symbols and texts of 2,000,000, nearly all one
// letter, so the time must be linear. Trying every border length is too slow, and so is comparing
// at each position, also with std::string::find or compare.
// Example: "aa" in "baaa" gives {3, 4}.
std::vector<int> kmp_ends(const std::string& pattern, const std::string& text);

#endif
