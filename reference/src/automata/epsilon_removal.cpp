// An accepting path can be cut after each symbol. Every piece is then some ε-edges and one edge
// that reads, and becomes a single edge here. Only the ε-edges after the last symbol are left over.
#include "trellis/automata/epsilon_removal.hpp"

#include "trellis/automata/epsilon_closure.hpp"

namespace trellis {

Nfa remove_epsilon(const Nfa& nfa) {
  Nfa result = blank_nfa(nfa.alphabet, nfa.size());
  result.start = nfa.start;
  for (State state = 0; state < nfa.size(); ++state) {
    const StateSet closure = epsilon_closure(nfa, state);
    // This accounts for those last ε-edges, which is why the targets below need not be closed.
    if (any_final(nfa, closure)) result.finals.insert(state);
    for (const Symbol symbol : nfa.alphabet) {
      StateSet targets = successors(nfa, closure, symbol);
      if (!targets.empty()) result.next[state][symbol] = std::move(targets);
    }
  }
  return result;
}

}  // namespace trellis
