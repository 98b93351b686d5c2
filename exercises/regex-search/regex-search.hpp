#ifndef TRELLIS_REGEX_SEARCH_HPP
#define TRELLIS_REGEX_SEARCH_HPP

#include "kit.hpp"

// Each position, counted from 1, at which a non-empty word of the language ends in `text`,
// ascending. One pass over the text, in time proportional to the regex's size for each symbol.
std::vector<int> regex_ends(const kit::Regex& regex, const std::string& text);

#endif
