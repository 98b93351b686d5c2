#ifndef TRELLIS_BMH_HPP
#define TRELLIS_BMH_HPP

#include "kit.hpp"

// A row for each of the pattern's own symbols A. Its entry J, for J = 0 .. pattern.size() - 1, is
// SHIFT(A, J), or 0 where A would match. The pattern is never empty.
std::map<char, std::vector<int>> bmh_shifts(const std::string& pattern);

// Every window that BMH tries in `text`, and the end of every match.
kit::SearchRun bmh_search(const std::string& pattern, const std::string& text);

#endif
