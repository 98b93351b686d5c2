#ifndef TRELLIS_SEARCH_PROBLEM_HPP
#define TRELLIS_SEARCH_PROBLEM_HPP

#include "kit.hpp"

namespace kit {

// One thing to look for: a pattern, a set of them or a regex, as an NFA without ε-edges. Its
// alphabet holds every symbol of the text and of the other items.
struct SearchItem {
  Nfa nfa;
  int k = 0;           // counts only if the problem is approximate
  int min_length = 1;  // counts only if it is about parts of the pattern
};

}  // namespace kit

// A given NFA has no ε-edges, but its `epsilon` has a set for each state. It may accept the empty
// word, and may have cycles, unreachable states, and states that reach no final state. It has up to
// 12 states, 0 ≤ k ≤ 2 and 1 ≤ min_length ≤ 3. "Any symbol" means any of nfa.alphabet.
//
// The first five functions are the steps. Each is tried on a given NFA, never on another step's
// result, and is judged by the language of its own result. That may have any states, and ε-edges.
// Its other edges may use only the symbols of nfa.alphabet. In an NFA that you return, set `start`
// and `finals`, and give `next` one entry for each state. `epsilon` may be shorter than `next` or
// empty, an empty set of targets is the same as no entry, and the field `alphabet` is ignored.
// Each test case has 1 second of CPU time and 256 MiB.

// An NFA for the words of `nfa` with each ? replaced by any one symbol. The empty word stays, if
// `nfa` accepts it.
// Example: the word a? gives aa, ab and so on, one word for each symbol of the alphabet.
kit::Nfa dont_care(const kit::Nfa& nfa);

// An NFA for the words of at least `min_length` symbols that are a factor (an unbroken stretch) of
// a word of `nfa`. A path that is no part of an accepted word gives no factor.
// Example: the word abc with min_length 2 gives ab, bc and abc.
kit::Nfa factors(const kit::Nfa& nfa, int min_length);

// An NFA for the words of at least `min_length` symbols that are a subsequence of a word of `nfa`.
// A subsequence is what remains when any symbols, or none, are struck out.
// Example: the word abc with min_length 2 gives ab, ac, bc and abc.
kit::Nfa subsequences(const kit::Nfa& nfa, int min_length);

// An NFA for all words that at most k edits make of a word of `nfa`, the empty word too if it is
// one of them. `metric` says what an edit is:
// - 'R' (Hamming): replace a symbol by any symbol.
// - 'D' (Levenshtein): that, or delete a symbol, or insert any symbol anywhere, at either end too.
// - 'G' (restricted Damerau): those, or swap two neighbours. No symbol is edited twice, and nothing
//   comes between two swapped symbols.
// Example: the word ab over "ab", with 'R' and k = 1, gives ab, aa and bb.
kit::Nfa within_distance(const kit::Nfa& nfa, char metric, int k);

// An NFA for the non-empty words of `nfa`, with any number of any symbols put in between theirs,
// but none before the first or after the last.
// Example: the word ab over "abc" gives ab, acb, abcb and so on, but not cab or abc.
kit::Nfa scattered(const kit::Nfa& nfa);

// Every end, counted from 1, once and in ascending order. `code` has six letters, such as SFOECO.
// Take each item's words through these steps in this order, with its own k and min_length:
// 1. If code[4] is 'D', dont_care. If it is 'C', a ? is an ordinary symbol.
// 2. If code[1] is 'S', factors when code[0] is 'S', and subsequences when it is 'Q'.
// 3. If code[3] is not 'E', within_distance with that letter as the metric.
// 4. Drop the empty word.
// 5. If code[0] is 'Q', scattered.
// An occurrence of the item is a stretch of the text that is one of the resulting words. The items
// must occur in their order and without overlap, with any symbols before and between them. An end
// is the position of the last symbol of the last item in such a series.
// code[2] and code[5] only say where the items came from and whether there may be several. The text
// has 0 to 400 symbols. Building a DFA, or listing the words, is too slow.
// Example: QFOECO with the word ab in "bacbbc" gives {4, 5}.
std::vector<int> search_ends(const std::string& code, const std::vector<kit::SearchItem>& items,
                             const std::string& text);

#endif
