// A trie has one state for each prefix of its words, so words that begin alike share their first
// states. O(total length · log |alphabet|).
#pragma once

#include "trellis/automata/nfa.hpp"
#include "trellis/search/match.hpp"

namespace trellis {

struct TrieState {
  State parent = 0;
  Symbol symbol = 0;  // on the edge from the parent
  std::map<Symbol, State> children{};
  bool final = false;
};

// The root is state 0. The others are numbered breadth-first, symbols by code point.
using Trie = std::vector<TrieState>;

// Throws std::invalid_argument on an empty word. A repeated word counts once.
Trie trie_of(std::vector<Word> words);

// The prefix that leads to `state`.
Word word_of(const Trie& trie, State state);

// Accepts just the trie's words.
Nfa as_nfa(const Trie& trie, const Word& alphabet);

// The search NFA of a dictionary: its trie, with a loop on the root for every symbol.
Nfa dictionary_nfa(const std::vector<Word>& words, const Word& alphabet);

}  // namespace trellis
