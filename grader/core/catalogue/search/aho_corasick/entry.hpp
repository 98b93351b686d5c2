// The Aho-Corasick search: the keywords' trie, with a failure and an output for each state.
#pragma once

#include "catalogue/construction.hpp"
#include "trellis/search/aho_corasick.hpp"

namespace trellis::grader::aho_corasick_entry {

Construction construction();

// parts.cpp
extern const Part automaton_part;
extern const Part matches_part;
AhoCorasick machine_of(const Input& input);
// Throws LimitExceeded. Each state is named by its word, which is quadratic in the length of a
// keyword.
void require_short_names(const Input& input);
// The root has no row, so row r is that of state r + 1.
Table as_table(const AhoCorasick& machine);
inline constexpr int failure_column = 0;
inline constexpr int output_column = 1;

Input generate(Random& random, Group group, int number);
std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::aho_corasick_entry
