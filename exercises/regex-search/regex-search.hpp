#ifndef TRELLIS_REGEX_SEARCH_HPP
#define TRELLIS_REGEX_SEARCH_HPP

#include "kit.hpp"

// Each position of `text`, counted from 1, at which a match ends, once and in ascending order. A
// match is a non-empty stretch of the text that is a word of `regex`, so the empty word never
// counts. Matches may overlap or lie inside one another.
//
// In a tree that you are given, a Union or Concat has two operands and a Star one, and ε and ∅ may
// occur anywhere. Stars may be nested. The text may be empty, or hold symbols that the regex lacks.
//
// The large cases have about 120 nodes and texts of 6,000 symbols. Backtracking, starting afresh at
// each position, or building the whole DFA is too slow there: make one pass with a set of NFA
// states. Each test case has 1 second of CPU time and 256 MiB.
// Example: a* in "baab" gives {2, 3}.
std::vector<int> regex_ends(const kit::Regex& regex, const std::string& text);

#endif
