#ifndef TRELLIS_BOYER_MOORE_HPP
#define TRELLIS_BOYER_MOORE_HPP

#include "kit.hpp"

// For each of the pattern's own symbols, how many symbols follow its last occurrence. The pattern
// is never empty.
std::map<char, int> bad_character_table(const std::string& pattern);

// Entry j is the strong good-suffix shift after j symbols have matched, for j = 0 .. m.
std::vector<int> good_suffix_table(const std::string& pattern);

// Every window that the algorithm tries in `text`, and the end of every match.
kit::SearchRun boyer_moore_search(const std::string& pattern, const std::string& text);

#endif
