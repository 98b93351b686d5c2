// The inputs of the distances of two words.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader {

inline Input pair_of(const Word& a, const Word& b) { return {{"a", a}, {"b", b}}; }
Input word_pair_case(Random& random, Group group, int number);

// After so many deletions, insertions and replacements, or fewer.
Word misspelt(Random& random, Word word, const Word& alphabet, int edits);

}  // namespace trellis::grader
