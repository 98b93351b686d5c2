// Follows only the first of the edges that leave a state on a symbol.
#include "nfa-run.hpp"

static void add_closed(const kit::Nfa& nfa, int q, std::set<int>& states) {
  if (!states.insert(q).second) return;
  for (int p : nfa.epsilon[q]) add_closed(nfa, p, states);
}

std::vector<std::set<int>> active_sets(const kit::Nfa& nfa, const std::string& word) {
  std::vector<std::set<int>> sets(1);
  add_closed(nfa, nfa.start, sets[0]);
  for (char c : word) {
    std::set<int> next;
    for (int q : sets.back()) {
      if (!nfa.next[q].count(c)) continue;
      const std::set<int>& targets = nfa.next[q].at(c);
      if (!targets.empty()) add_closed(nfa, *targets.begin(), next);
    }
    sets.push_back(next);
  }
  return sets;
}

bool accepts(const kit::Nfa& nfa, const std::string& word) {
  const std::set<int> last = active_sets(nfa, word).back();
  for (int q : last)
    if (nfa.finals.count(q)) return true;
  return false;
}
