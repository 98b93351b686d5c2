// Has no transpositions, so it is Levenshtein's trellis.
#include "damerau-nfa.hpp"

using namespace std;

kit::LevelledNfa damerau_nfa(const string& p, int k, const string& sigma) {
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
    if (j < m) t.nfa.next[q][p[j]].insert(id.at({l, j + 1}));
    if (l < k && j < m)
      for (char c : sigma) t.nfa.next[q][c].insert(id.at({l + 1, j + 1}));
    if (l < k && j > l)
      for (char c : sigma) t.nfa.next[q][c].insert(id.at({l + 1, j}));
    if (l < k && j < m) t.nfa.epsilon[q].insert(id.at({l + 1, j + 1}));
  }
  return t;
}

map<int, int> damerau_matches(const string& p, int k, const string& text) {
  set<char> symbols(text.begin(), text.end());
  auto t = damerau_nfa(p, k, string(symbols.begin(), symbols.end()));
  int size = t.level.size(), n = text.size();
  map<int, int> found;
  vector<char> on(size);
  on[0] = 1;
  for (int i = 0; i <= n; i++) {
    vector<char> then(size);
    // An ε-edge leads to a higher number, so one pass closes the set.
    for (int q = 0; q < size; q++) {
      if (!on[q]) continue;
      for (int to : t.nfa.epsilon[q]) on[to] = 1;
      if (i < n)
        for (int to : t.nfa.next[q][text[i]]) then[to] = 1;
    }
    for (int q : t.nfa.finals)
      if (i > 0 && on[q]) found.emplace(i, t.level[q]);
    on = then;
  }
  return found;
}
