#include "trellis/automata/epsilon_removal.hpp"

#include "trellis/automata/epsilon_closure.hpp"

namespace trellis {

Nfa remove_epsilon(const Nfa& nfa) {
  Nfa result = blank_nfa(nfa.alphabet, nfa.size());
  result.start = nfa.start;
  for (State state = 0; state < nfa.size(); ++state) {
    const StateSet closure = epsilon_closure(nfa, state);
    if (any_final(nfa, closure)) result.finals.insert(state);
    for (const Symbol symbol : nfa.alphabet) {
      StateSet targets = successors(nfa, closure, symbol);
      if (!targets.empty()) result.next[state][symbol] = std::move(targets);
    }
  }
  return result;
}

}  // namespace trellis
