// The few operations from which the constructions on NFAs are put together.
#include "trellis/automata/nfa.hpp"

#include <algorithm>

namespace trellis {

Nfa blank_nfa(const Word& alphabet, int states) {
  Nfa nfa;
  nfa.alphabet = alphabet;
  nfa.next.resize(states);
  nfa.epsilon.resize(states);
  return nfa;
}

State add_copy(Nfa& nfa, const Nfa& part) {
  const State offset = nfa.size();
  for (State state = 0; state < part.size(); ++state) {
    const State copy = nfa.add_state();
    for (const State to : part.epsilon[state]) nfa.epsilon[copy].insert(offset + to);
    // `nfa` may know more symbols than `part`. Those were `other_symbol` to `part`, and
    // successors() gives each of them the edges of that column.
    for (const Symbol symbol : nfa.alphabet) {
      for (const State to : successors(part, {state}, symbol))
        nfa.next[copy][symbol].insert(offset + to);
    }
  }
  return offset;
}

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
  for (State from = 0; from < dfa.size(); ++from) {
    nfa.add_state();
    if (dfa.is_final(from)) nfa.finals.insert(from);
    for (const Symbol symbol : dfa.alphabet()) {
      const State to = dfa.next(from, symbol);
      if (to != nowhere) nfa.next[from][symbol] = {to};
    }
  }
  return nfa;
}

}  // namespace trellis
