// Right, but builds the whole DFA before it reads a symbol.
#include "nfa-run.hpp"

using namespace std;

static set<int> closed(const kit::Nfa& nfa, set<int> s) {
  vector<int> todo(s.begin(), s.end());
  while (!todo.empty()) {
    int p = todo.back();
    todo.pop_back();
    for (int q : nfa.epsilon[p])
      if (s.insert(q).second) todo.push_back(q);
  }
  return s;
}

vector<set<int>> active_sets(const kit::Nfa& nfa, const string& word) {
  map<set<int>, map<char, set<int>>> dfa;
  vector<set<int>> todo{closed(nfa, {nfa.start})};
  while (!todo.empty()) {
    set<int> from = todo.back();
    todo.pop_back();
    if (dfa.count(from)) continue;
    auto& row = dfa[from];
    for (char c : nfa.alphabet) {
      set<int> to;
      for (int p : from)
        if (nfa.next[p].count(c)) to.insert(nfa.next[p].at(c).begin(), nfa.next[p].at(c).end());
      todo.push_back(row[c] = closed(nfa, to));
    }
  }
  vector<set<int>> run{closed(nfa, {nfa.start})};
  for (char c : word) run.push_back(dfa[run.back()][c]);
  return run;
}

bool accepts(const kit::Nfa& nfa, const string& word) {
  const set<int> last = active_sets(nfa, word).back();
  return any_of(last.begin(), last.end(), [&](int q) { return nfa.finals.count(q) > 0; });
}
