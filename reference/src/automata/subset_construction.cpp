#include "trellis/automata/subset_construction.hpp"

#include "trellis/automata/epsilon_closure.hpp"

namespace trellis {

SubsetDfa determinize(const Nfa& nfa, int max_states) {
  const StateSet start = epsilon_closure(nfa, nfa.start);
  const auto step = [&](const StateSet& subset, Symbol symbol) {
    return epsilon_closure_of_set(nfa, successors(nfa, subset, symbol));
  };
  const auto is_final = [&](const StateSet& subset) { return any_final(nfa, subset); };
  return explore(nfa.alphabet, start, step, is_final, max_states);
}

}  // namespace trellis
