#include "trellis/automata/nfa.hpp"

#include <algorithm>

namespace trellis {

StateSet successors(const Nfa& nfa, const StateSet& states, Symbol symbol) {
  if (nfa.alphabet.find(symbol) == Word::npos) symbol = other_symbol;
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

Nfa as_nfa(const Dfa& dfa) {
  Nfa nfa;
  nfa.alphabet = dfa.alphabet();
  nfa.start = dfa.start();
  while (nfa.size() < dfa.size()) {
    const State from = nfa.add_state();
    if (dfa.is_final(from)) nfa.finals.insert(from);
    for (const Symbol symbol : dfa.alphabet()) {
      if (const State to = dfa.next(from, symbol); to != nowhere) nfa.next[from][symbol] = {to};
    }
  }
  return nfa;
}

}  // namespace trellis
