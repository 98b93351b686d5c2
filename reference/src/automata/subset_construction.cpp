// The invariant: a word takes the DFA to the set of all states to which it can take the NFA. It
// holds for the empty word by the choice of the start, and each step keeps it.
#include "trellis/automata/subset_construction.hpp"

#include <algorithm>
#include <cstdint>

#include "trellis/automata/epsilon_closure.hpp"

namespace trellis {

SubsetDfa determinize(const Nfa& nfa, int max_states) {
  const StateSet start = epsilon_closure(nfa, nfa.start);
  // Very large subsets would use up time and memory long before there are too many of them.
  const std::int64_t max_members = std::int64_t{200} * std::max(max_states, 1 << 16);
  std::int64_t members = 0;

  const auto step = [&](const StateSet& subset, Symbol symbol) {
    StateSet next = epsilon_closure_of_set(nfa, successors(nfa, subset, symbol));
    members += std::ssize(subset) + std::ssize(next);
    if (members > max_members)
      throw LimitExceeded("the DFA's steps go through more than " + std::to_string(max_members) +
                              " members of subsets",
                          LimitExceeded::Bound::States);
    return next;
  };
  // The NFA accepts if any one of its paths does.
  const auto is_final = [&](const StateSet& subset) { return any_final(nfa, subset); };
  return explore(nfa.alphabet, start, step, is_final, max_states);
}

}  // namespace trellis
