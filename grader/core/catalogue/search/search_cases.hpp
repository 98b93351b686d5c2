// The inputs of the searches.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader {

Input search_input(const Word& pattern = {}, const Word& text = {});
Input search_case(Random& random, Group group, int number);

// `patterns` and `text`. The patterns often stand inside one another.
Input dictionary_case(Random& random, Group group, int number);

// `patterns` and `alphabet`, and optionally a `text`.
Input keywords_signature();
Input keywords_case(Random& random, Group group, int number, int most_large, int longest_large);

// `size` symbols, made of the patterns, pieces of them and noise, so that there are matches,
// overlaps and near misses.
Word text_around(Random& random, const std::vector<Word>& patterns, const Word& alphabet, int size);

// For an input with `pattern` or `patterns`, and an `alphabet` that has to hold their symbols. If
// it is left out, it is those and `other`.
Field alphabet_field(const Word& symbols = {});
void settle_alphabet(Input& input);

}  // namespace trellis::grader
