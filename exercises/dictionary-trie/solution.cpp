// Walks each word down from the root, and adds a state wherever the trie has no edge to follow.
#include "dictionary-trie.hpp"

kit::Nfa dictionary_nfa(const std::vector<std::string>& words, const std::string& alphabet) {
  kit::Nfa nfa;
  nfa.alphabet = alphabet;
  nfa.next.emplace_back();
  for (const std::string& word : words) {
    int state = 0;
    for (const char symbol : word) {
      if (!nfa.next[state].contains(symbol)) {
        nfa.next[state][symbol] = {static_cast<int>(nfa.next.size())};
        nfa.next.emplace_back();
      }
      state = *nfa.next[state][symbol].begin();
    }
    nfa.finals.insert(state);
  }
  // The loop comes last, so that the walk above finds only the tree's edges: one for each symbol.
  for (const char symbol : alphabet) nfa.next[0][symbol].insert(0);
  nfa.epsilon.resize(nfa.next.size());
  return nfa;
}
