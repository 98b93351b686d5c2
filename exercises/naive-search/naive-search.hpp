#ifndef TRELLIS_NAIVE_SEARCH_HPP
#define TRELLIS_NAIVE_SEARCH_HPP

#include "kit.hpp"

// The pattern has 1 to 40 symbols. The text has 0 to 8,000, so it may be shorter than the pattern.
// Each test case has 1 second of CPU time and 256 MiB.

// The position of the last symbol of every match, counted from 1, in ascending order. Matches may
// overlap.
// Example: "aa" in "baaa" gives {3, 4}.
std::vector<int> naive_ends(const std::string& pattern, const std::string& text);

// How many pairs of symbols the naive search compares. It tries every placing of the pattern that
// lies wholly within the text, so none if the text is shorter. In each it compares from left to
// right, up to and including the first pair that differs, or to the end of the pattern.
// Example: "aa" in "baaa" gives 1 + 2 + 2 = 5.
int count_comparisons(const std::string& pattern, const std::string& text);

#endif
