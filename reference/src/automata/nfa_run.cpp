// Instead of guessing one path, follow all of them at once. Paths that meet in a state have the
// same future, so the set of states is all that has to be kept.
#include "trellis/automata/nfa_run.hpp"

#include "trellis/automata/epsilon_closure.hpp"

namespace trellis {

std::vector<StateSet> active_sets(const Nfa& nfa, WordView word) {
  std::vector<StateSet> sets{epsilon_closure(nfa, nfa.start)};
  for (const Symbol symbol : word) {
    // The last set is closed, so the ε-edges before this symbol have been followed. Closing again
    // after it keeps that true for the next symbol, and for the test at the end.
    StateSet moved = successors(nfa, sets.back(), symbol);
    sets.push_back(epsilon_closure_of_set(nfa, std::move(moved)));
  }
  return sets;
}

// One accepting path is enough, whatever becomes of the others.
bool accepts(const Nfa& nfa, WordView word) {
  return any_final(nfa, active_sets(nfa, word).back());
}

}  // namespace trellis
