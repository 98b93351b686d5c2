// Gives the root no loop.
#include "dictionary-trie.hpp"

kit::Nfa dictionary_nfa(const std::vector<std::string>& words, const std::string& alphabet) {
  kit::Nfa n;
  n.alphabet = alphabet;
  n.next.resize(1);
  for (const std::string& w : words) {
    int q = 0;
    for (char c : w) {
      if (!n.next[q].count(c)) {
        n.next[q][c].insert(n.next.size());
        n.next.emplace_back();
      }
      q = *n.next[q][c].rbegin();
    }
    n.finals.insert(q);
  }
  return n;
}
