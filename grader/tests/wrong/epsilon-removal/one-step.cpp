// Takes a state and its direct ε-successors for its closure.
#include "epsilon-removal.hpp"

kit::Nfa remove_epsilon(const kit::Nfa& nfa) {
  kit::Nfa out;
  out.start = nfa.start;
  out.next.resize(nfa.next.size());
  for (int p = 0; p < static_cast<int>(nfa.next.size()); ++p) {
    std::set<int> closure = nfa.epsilon[p];
    closure.insert(p);
    for (int q : closure)
      if (nfa.finals.count(q)) out.finals.insert(p);
    for (int q : closure)
      for (const auto& [c, to] : nfa.next[q]) out.next[p][c].insert(to.begin(), to.end());
  }
  return out;
}
