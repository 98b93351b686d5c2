#ifndef TRELLIS_KMP_HPP
#define TRELLIS_KMP_HPP

#include "kit.hpp"

// Entry i is the length of the longest proper border of the first i + 1 symbols. The pattern is
// never empty.
std::vector<int> borders(const std::string& pattern);

// The end of every match, counted from 1, ascending, in time linear in both lengths.
std::vector<int> kmp_ends(const std::string& pattern, const std::string& text);

#endif
