#include "trellis/automata/nfa.hpp"

#include <algorithm>

namespace trellis {

StateSet successors(const Nfa& nfa, const StateSet& states, Symbol symbol) {
  StateSet targets;
  for (const State state : states) {
    const auto cell = nfa.next[state].find(symbol);
    if (cell != nfa.next[state].end()) targets.insert(cell->second.begin(), cell->second.end());
  }
  return targets;
}

bool any_final(const Nfa& nfa, const StateSet& states) {
  return std::ranges::any_of(states, [&](State state) { return nfa.finals.contains(state); });
}

}  // namespace trellis
