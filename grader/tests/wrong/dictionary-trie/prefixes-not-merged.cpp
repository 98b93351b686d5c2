// Gives each word a chain of its own, even where words begin alike.
#include "dictionary-trie.hpp"

kit::Nfa dictionary_nfa(const std::vector<std::string>& words, const std::string& alphabet) {
  kit::Nfa n;
  n.alphabet = alphabet;
  n.next.resize(1);
  for (const std::string& w : words) {
    int q = 0;
    for (char c : w) {
      n.next[q][c].insert(n.next.size());
      n.next.emplace_back();
      q = *n.next[q][c].rbegin();
    }
    n.finals.insert(q);
  }
  for (char c : alphabet) n.next[0][c].insert(0);
  return n;
}
