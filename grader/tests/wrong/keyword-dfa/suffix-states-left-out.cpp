// Puts in a subset only 0 and the states that spell the whole prefix, not its suffixes.
#include "keyword-dfa.hpp"

using std::string;

kit::Nfa keyword_nfa(const std::vector<string>& keywords, const string& alphabet) {
  kit::Nfa n;
  n.alphabet = alphabet;
  n.next.resize(1);
  for (const string& k : keywords) {
    int q = 0;
    for (char c : k) {
      int to = n.next.size();
      n.next.emplace_back();
      n.next[q][c].insert(to);
      q = to;
    }
    n.finals.insert(q);
  }
  for (char c : alphabet) n.next[0][c].insert(0);
  return n;
}

kit::SubsetDfa keyword_dfa(const std::vector<string>& keywords, const string& alphabet) {
  std::map<string, int> id{{"", 0}};
  for (const string& k : keywords) {
    for (size_t i = 1; i <= k.size(); i++) id.insert({k.substr(0, i), id.size()});
  }
  kit::SubsetDfa r;
  r.dfa.alphabet = alphabet;
  r.dfa.next.resize(id.size());
  r.subsets.assign(id.size(), {0});
  for (auto [w, q] : id) {
    int state = 1;
    for (const string& k : keywords) {
      for (size_t i = 1; i <= k.size(); i++, state++) {
        if (w == k.substr(0, i)) r.subsets[q].insert(state);
      }
      if (w.ends_with(k)) r.dfa.finals.insert(q);
    }
    for (char c : alphabet) {
      string v = w + c;
      while (!id.count(v)) v.erase(0, 1);
      r.dfa.next[q][c] = id.at(v);
    }
  }
  return r;
}
