#ifndef TRELLIS_NAIVE_SEARCH_HPP
#define TRELLIS_NAIVE_SEARCH_HPP

#include "kit.hpp"

// The end of every match, counted from 1, ascending. The pattern is never empty.
std::vector<int> naive_ends(const std::string& pattern, const std::string& text);

// How many pairs of symbols are compared when every window is tried from left to right, up to and
// including its first difference.
int count_comparisons(const std::string& pattern, const std::string& text);

#endif
