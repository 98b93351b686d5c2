// Three stages: the subsets (subsets.cpp), their classes (hopcroft.cpp), and here the DFA with one
// state for each class. The last is O(subsets + classes·|alphabet|) steps.
#include "trellis/tuned/minimal_dfa.hpp"

#include "tuned/flat_dfa.hpp"

namespace trellis::tuned {

Dfa minimal_dfa(const Nfa& nfa, int max_states) {
  const FlatDfa subsets = subsets_of(nfa, max_states);
  const std::vector<int> classes = classes_of(subsets);

  // The subsets are numbered breadth-first, and the first word to reach a class is the first to
  // reach any of its members. So the order of the first members is breadth-first too, as in
  // minimize().
  Dfa dfa(nfa.alphabet);
  std::vector<State> state_of(classes.size(), nowhere);
  std::vector<State> first_members;
  for (State subset = 0; subset < subsets.size(); ++subset) {
    if (state_of[classes[subset]] != nowhere) continue;
    state_of[classes[subset]] = dfa.add_state(subsets.final[subset]);
    first_members.push_back(subset);
  }

  // A symbol takes all members of a class into one class, so the first member's row will do.
  for (State state = 0; state < dfa.size(); ++state) {
    for (std::size_t column = 0; column < subsets.columns; ++column) {
      const State target = subsets.next[first_members[state] * subsets.columns + column];
      dfa.set_next(state, nfa.alphabet[column], state_of[classes[target]]);
    }
  }
  return dfa;
}

}  // namespace trellis::tuned
