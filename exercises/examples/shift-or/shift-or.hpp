#ifndef EXERCISE_SHIFT_OR_HPP
#define EXERCISE_SHIFT_OR_HPP

#include "kit.hpp"

// The pattern has m symbols, 1 ≤ m ≤ 40. Bit 0 of a number is its lowest.

// A mask for each symbol of the pattern, and for no other. Its bit i is 0 if pattern[i] is that
// symbol, and else 1. The bits from m on are 0.
// Example: "aab" gives {a: 4, b: 3}, in binary 100 and 011.
std::map<char, unsigned long long> shift_or_masks(const std::string& pattern);

// The ends of all matches, overlapping ones too, in ascending order and counted from 1. The text
// has 0 to 20,000 symbols, also ones that the pattern lacks.
// Example: "aa" in "baaa" gives {3, 4}.
std::vector<int> shift_or_search(const std::string& pattern, const std::string& text);

#endif
