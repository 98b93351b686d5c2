// Overwrites the targets of one member with those of the next instead of uniting them.
#include "subset-construction.hpp"

static std::set<int> closure(const kit::Nfa& nfa, std::set<int> s) {
  std::vector<int> todo(s.begin(), s.end());
  while (!todo.empty()) {
    int q = todo.back();
    todo.pop_back();
    for (int p : nfa.epsilon[q])
      if (s.insert(p).second) todo.push_back(p);
  }
  return s;
}

kit::SubsetDfa determinize(const kit::Nfa& nfa) {
  kit::SubsetDfa r;
  r.dfa.alphabet = nfa.alphabet;
  r.subsets.push_back(closure(nfa, {nfa.start}));
  std::map<std::set<int>, int> id{{r.subsets[0], 0}};
  for (int i = 0; i < (int)r.subsets.size(); i++) {
    const std::set<int> from = r.subsets[i];
    r.dfa.next.emplace_back();
    for (int q : from)
      if (nfa.finals.count(q)) r.dfa.finals.insert(i);
    for (char c : nfa.alphabet) {
      std::set<int> to;
      for (int q : from)
        if (nfa.next[q].count(c)) to = nfa.next[q].at(c);
      to = closure(nfa, to);
      if (id.emplace(to, r.subsets.size()).second) r.subsets.push_back(to);
      r.dfa.next[i][c] = id[to];
    }
  }
  return r;
}
