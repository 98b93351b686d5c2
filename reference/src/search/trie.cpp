#include "trellis/search/trie.hpp"

#include <algorithm>

namespace trellis {

// Level by level from the sorted words, which numbers the states breadth-first.
Trie trie_of(std::vector<Word> words) {
  std::sort(words.begin(), words.end());
  Trie trie(1);
  std::vector<std::pair<WordView, State>> unfinished;  // a word, and the state it has come to
  unfinished.reserve(words.size());
  for (const Word& word : words) unfinished.emplace_back(word, 0);
  for (int depth = 1; !unfinished.empty(); ++depth) {
    for (auto& [word, state] : unfinished) {
      const bool is_last = depth == pattern_length(word);
      const State parent = state;
      const auto fresh = static_cast<State>(trie.size());
      state = trie[parent].children.try_emplace(word[depth - 1], fresh).first->second;
      if (state == fresh) trie.push_back({parent, word[depth - 1]});
      if (is_last) trie[state].final = true;
    }
    std::erase_if(unfinished, [&](const auto& entry) { return length(entry.first) == depth; });
  }
  return trie;
}

Word word_of(const Trie& trie, State state) {
  Word backwards;
  for (; state != 0; state = trie[state].parent) backwards += trie[state].symbol;
  return reversed(backwards);
}

Nfa as_nfa(const Trie& trie, const Word& alphabet) {
  Nfa nfa = blank_nfa(alphabet, static_cast<int>(trie.size()));
  for (State state = 1; state < nfa.size(); ++state) {
    nfa.next[trie[state].parent][trie[state].symbol] = {state};
    if (trie[state].final) nfa.finals.insert(state);
  }
  return nfa;
}

Nfa dictionary_nfa(const std::vector<Word>& words, const Word& alphabet) {
  Nfa nfa = as_nfa(trie_of(words), alphabet);
  nfa.add_edges(0, alphabet, 0);
  return nfa;
}

}  // namespace trellis
