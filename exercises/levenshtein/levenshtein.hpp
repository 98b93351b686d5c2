#ifndef TRELLIS_LEVENSHTEIN_HPP
#define TRELLIS_LEVENSHTEIN_HPP

#include "kit.hpp"

// table[i][j] is the distance from the first i symbols of `a` to the first j symbols of `b`.
std::vector<std::vector<int>> levenshtein_table(const std::string& a, const std::string& b);

// The least number of deletions, insertions and replacements that turn `a` into `b`.
int levenshtein_distance(const std::string& a, const std::string& b);

// Any cheapest way to turn `a` into `b`, from left to right, with the symbols that are kept.
std::vector<kit::Edit> edit_script(const std::string& a, const std::string& b);

#endif
