#ifndef TRELLIS_HAMMING_HPP
#define TRELLIS_HAMMING_HPP

#include "kit.hpp"

// `a` and `b` are equally long.

// The positions at which the two differ, counted from 1, ascending.
std::vector<int> differing_positions(const std::string& a, const std::string& b);

// The least number of replacements that turn `a` into `b`.
int hamming_distance(const std::string& a, const std::string& b);

#endif
