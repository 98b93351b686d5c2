// The lectures' length d(E). A symbol, ε and ∅ count 1. Union, concatenation and star count 1 more
// than their operands, and a pair of brackets 2 more than what is inside.
#pragma once

#include "trellis/regex/regex.hpp"

namespace trellis {

// Of a regex in the lectures' notation, with the brackets as they are written.
// Throws as parse_regex() does.
int written_length(WordView text);

// With just the brackets that are needed.
int regex_length(const Regex& regex);

}  // namespace trellis
