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

struct RegexBounds {
  int brackets = 500;  // within each other
  int repeats = 1000;  // in braces; written out, a regex may have a hundred times as many nodes
};

// Union and concatenation group to the left. Throws RegexSyntaxError or LimitExceeded.
Regex parse_regex(WordView text, RegexBounds bounds = {});

// `regex` with no more brackets than its language needs. O(regex.size()).
Word regex_text(const Regex& regex);

}  // namespace trellis
