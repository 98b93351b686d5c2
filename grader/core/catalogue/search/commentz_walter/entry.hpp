// Commentz-Walter's search: Boyer-Moore for several patterns, with a trie of them reversed.
#pragma once

#include "catalogue/construction.hpp"
#include "trellis/search/commentz_walter.hpp"

namespace trellis::grader::commentz_walter_entry {

Construction construction();

// parts.cpp
extern const Part char_part;
extern const Part shifts_part;
extern const Part searching_part;
CwTrie right_trie(const Input& input);
Table char_answer(const CwTrie& trie);
Table shifts_answer(const CwTrie& trie);
inline constexpr int shift1_column = 0;
inline constexpr int shift2_column = 1;

// Where the trie fails in a window: in which state, and on which symbol.
struct Failure {
  const CwState& state;
  Symbol symbol;  // other_symbol at the text's left edge
};
Failure failure_at(const CwTrie& trie, const Word& text, int window);

// The least of `bound` and the distances at which the word of `state` ends a deeper final state's.
int nearest_final(const CwTrie& trie, const CwState& state, int bound);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::commentz_walter_entry
