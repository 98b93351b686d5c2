// Overwrites a cell with the targets of each member of the closure, instead of uniting them.
#include "epsilon-removal.hpp"

static void add_closed(const kit::Nfa& nfa, int q, std::set<int>& states) {
  if (!states.insert(q).second) return;
  for (int p : nfa.epsilon[q]) add_closed(nfa, p, states);
}

kit::Nfa remove_epsilon(const kit::Nfa& nfa) {
  kit::Nfa out;
  out.start = nfa.start;
  out.next.resize(nfa.next.size());
  for (int p = 0; p < static_cast<int>(nfa.next.size()); ++p) {
    std::set<int> closure;
    add_closed(nfa, p, closure);
    for (int q : closure)
      if (nfa.finals.count(q)) out.finals.insert(p);
    for (int q : closure)
      for (const auto& [c, to] : nfa.next[q]) out.next[p][c] = to;
  }
  return out;
}
