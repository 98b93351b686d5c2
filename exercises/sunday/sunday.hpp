#ifndef TRELLIS_SUNDAY_HPP
#define TRELLIS_SUNDAY_HPP

#include "kit.hpp"

// The shift for each of the pattern's own symbols. The pattern is never empty.
std::map<char, int> sunday_shifts(const std::string& pattern);

// Every window that Sunday's algorithm tries in `text`, and the end of every match.
kit::SearchRun sunday_search(const std::string& pattern, const std::string& text);

#endif
