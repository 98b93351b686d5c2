#ifndef TRELLIS_HORSPOOL_HPP
#define TRELLIS_HORSPOOL_HPP

#include "kit.hpp"

// The shift for each of the pattern's own symbols. The pattern is never empty.
std::map<char, int> horspool_shifts(const std::string& pattern);

// Every window that Horspool's algorithm tries in `text`, and the end of every match.
kit::SearchRun horspool_search(const std::string& pattern, const std::string& text);

#endif
