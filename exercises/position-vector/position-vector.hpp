#ifndef TRELLIS_POSITION_VECTOR_HPP
#define TRELLIS_POSITION_VECTOR_HPP

#include "kit.hpp"

// The symbols of a regex, from left to right, are its positions 1 .. n, and n + 1 is its end.
// Entry i holds the marks after the first i symbols of `word`, for i = 0 .. word.size(): the
// positions that may be read next, and n + 1 if the word may stop here.
std::vector<std::set<int>> position_marks(const kit::Regex& regex, const std::string& word);

#endif
