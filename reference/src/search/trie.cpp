// The trie is grown for all words at once, one level at a time. Taking the words one after the
// other would give the same tree, but would not number its states breadth-first.
#include "trellis/search/trie.hpp"

#include <algorithm>

namespace trellis {
namespace {

struct WordInTrie {
  WordView word;
  State state = 0;  // where its symbols so far have led
};

// Words that begin alike ask for the same child, and only the first of them adds it.
State find_or_add_child(Trie& trie, State parent, Symbol symbol) {
  const auto fresh = static_cast<State>(trie.size());
  const auto [child, is_new] = trie[parent].children.try_emplace(symbol, fresh);
  if (!is_new) return child->second;
  trie.push_back({parent, symbol});
  return fresh;
}

}  // namespace

Trie trie_of(std::vector<Word> words) {
  // Sorted words ask for the states of a level by parent, and then by code point.
  std::sort(words.begin(), words.end());
  std::vector<WordInTrie> unfinished;
  unfinished.reserve(words.size());
  for (const Word& word : words) unfinished.push_back({word});

  Trie trie(1);
  for (int depth = 1; !unfinished.empty(); ++depth) {
    for (auto& [word, state] : unfinished) {
      const bool is_last = depth == pattern_length(word);  // throws before an empty word is read
      state = find_or_add_child(trie, state, word[depth - 1]);
      if (is_last) trie[state].final = true;
    }
    std::erase_if(unfinished, [&](const WordInTrie& each) { return length(each.word) == depth; });
  }
  return trie;
}

Word word_of(const Trie& trie, State state) {
  Word backwards;
  for (State at = state; at != 0; at = trie[at].parent) backwards += trie[at].symbol;
  return reversed(backwards);
}

Nfa as_nfa(const Trie& trie, const Word& alphabet) {
  Nfa nfa = blank_nfa(alphabet, static_cast<int>(trie.size()));
  // In a tree, each state but the root has exactly one edge into it.
  for (State state = 1; state < nfa.size(); ++state) {
    nfa.next[trie[state].parent][trie[state].symbol] = {state};
    if (trie[state].final) nfa.finals.insert(state);
  }
  return nfa;
}

Nfa dictionary_nfa(const std::vector<Word>& words, const Word& alphabet) {
  Nfa nfa = as_nfa(trie_of(words), alphabet);
  // A match may begin anywhere. This loop is the only nondeterminism.
  nfa.add_edges(0, alphabet, 0);
  return nfa;
}

}  // namespace trellis
