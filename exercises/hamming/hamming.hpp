#ifndef TRELLIS_HAMMING_HPP
#define TRELLIS_HAMMING_HPP

#include "kit.hpp"

// `a` and `b` are always equally long, with 0 to 2,000 symbols. Each test case has 1 second of CPU
// time and 256 MiB.

// The positions at which the two words differ, counted from 1, in ascending order.
// Example: "abcd" and "acbd" give {2, 3}.
std::vector<int> differing_positions(const std::string& a, const std::string& b);

// The least number of replacements of one symbol that turn `a` into `b`.
// Example: "abcd" and "acbd" give 2, and two empty words give 0.
int hamming_distance(const std::string& a, const std::string& b);

#endif
