// Counts the ends from 0, so each is one too small.
#include "hamming-nfa.hpp"

using namespace std;

static kit::LevelledNfa build(const string& p, int k, const string& sigma, bool improved) {
  int m = p.size();
  kit::LevelledNfa t;
  map<pair<int, int>, int> id;
  for (int l = 0; l <= k; l++) {
    for (int j = l; j <= m; j++) {
      id[{l, j}] = t.level.size();
      t.level.push_back(l);
    }
    t.nfa.finals.insert(id[{l, m}]);
  }
  t.nfa.alphabet = sigma;
  t.nfa.next.resize(id.size());
  t.nfa.epsilon.resize(id.size());
  for (char c : sigma) t.nfa.next[0][c].insert(0);
  for (auto [at, q] : id) {
    auto [l, j] = at;
    if (j == m) continue;
    t.nfa.next[q][p[j]].insert(id.at({l, j + 1}));
    for (char c : sigma)
      if (l < k && !(improved && c == p[j])) t.nfa.next[q][c].insert(id.at({l + 1, j + 1}));
  }
  return t;
}

kit::LevelledNfa hamming_nfa(const string& p, int k, const string& sigma) {
  return build(p, k, sigma, false);
}

kit::LevelledNfa improved_hamming_nfa(const string& p, int k, const string& sigma) {
  return build(p, k, sigma, true);
}

map<int, int> hamming_matches(const string& p, int k, const string& text) {
  int m = p.size(), n = text.size();
  map<int, int> found;
  for (int end = m; end <= n; end++) {
    int d = 0;
    for (int j = 0; j < m; j++) d += p[j] != text[end - m + j];
    if (d <= k) found[end - 1] = d;
  }
  return found;
}
