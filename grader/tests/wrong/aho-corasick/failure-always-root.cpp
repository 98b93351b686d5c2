// Lets every failure link lead to the root.
#include "aho-corasick.hpp"

kit::AhoCorasick ac_automaton(const std::vector<std::string>& keywords) {
  kit::AhoCorasick a;
  a.go.resize(1);
  a.output.resize(1);
  for (const std::string& k : keywords) {
    int q = 0;
    for (char c : k) {
      if (!a.go[q].count(c)) {
        a.go[q][c] = a.go.size();
        a.go.emplace_back();
        a.output.emplace_back();
      }
      q = a.go[q][c];
    }
    a.output[q].insert(k);
  }
  a.failure.assign(a.go.size(), 0);
  return a;
}

std::vector<kit::Match> ac_matches(const std::vector<std::string>& keywords,
                                   const std::string& text) {
  kit::AhoCorasick a = ac_automaton(keywords);
  std::vector<kit::Match> found;
  int q = 0, n = text.size();
  for (int i = 0; i < n; i++) {
    char c = text[i];
    while (q != 0 && !a.go[q].count(c)) q = a.failure[q];
    q = a.go[q].count(c) ? a.go[q][c] : 0;
    for (const std::string& k : a.output[q]) found.push_back({i + 1, k});
  }
  return found;
}
