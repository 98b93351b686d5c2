#include "trellis/automata/nfa_run.hpp"

#include "trellis/automata/epsilon_closure.hpp"

namespace trellis {

std::vector<StateSet> active_sets(const Nfa& nfa, WordView word) {
  std::vector<StateSet> sets{epsilon_closure(nfa, nfa.start)};
  for (const Symbol symbol : word) {
    sets.push_back(epsilon_closure_of_set(nfa, successors(nfa, sets.back(), symbol)));
  }
  return sets;
}

bool accepts(const Nfa& nfa, WordView word) {
  return any_final(nfa, active_sets(nfa, word).back());
}

}  // namespace trellis
