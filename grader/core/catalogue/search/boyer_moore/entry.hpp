// Boyer-Moore's search: the shift is the larger of what the bad character and good suffix allow.
#pragma once

#include "catalogue/construction.hpp"
#include "trellis/search/boyer_moore.hpp"

namespace trellis::grader::boyer_moore_entry {

Construction construction();

// parts.cpp
extern const Part bad_character_part;
extern const Part good_suffix_part;
extern const Part searching_part;
Table bad_character_answer(const BoyerMoore& tables);
List good_suffix_answer(const BoyerMoore& tables);
SearchRun run_of(const Input& input);
// other_symbol if all of the pattern has matched.
Symbol failing_symbol(WordView pattern, WordView text, int window, int matched);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::boyer_moore_entry
