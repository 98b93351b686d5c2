// The lectures' notation: + for union, juxtaposition or . for concatenation, * for the star, and
// ε and ∅. The star binds tightest, then concatenation. Spaces are ignored, and \ makes the next
// character a plain symbol.
#pragma once

#include <stdexcept>
#include <string>

#include "trellis/regex/regex.hpp"

namespace trellis {

struct RegexSyntaxError : std::invalid_argument {
  RegexSyntaxError(int at, const std::string& cause) : invalid_argument(cause), position(at) {}
  int position;  // of the character at fault, counted from 1
};

// Union and concatenation group to the left. Throws RegexSyntaxError or LimitExceeded.
Regex parse_regex(WordView text);

// `regex` with no more brackets than its language needs. O(regex.size()).
Word regex_text(const Regex& regex);

}  // namespace trellis
