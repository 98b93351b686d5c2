// The closure is the smallest set that has the given states and that no ε-edge leaves. So begin
// with those states, and add what an ε-edge leads to until there is nothing to add.
#include "trellis/automata/epsilon_closure.hpp"

namespace trellis {

StateSet epsilon_closure(const Nfa& nfa, State state) {
  return epsilon_closure_of_set(nfa, {state});
}

StateSet epsilon_closure_of_set(const Nfa& nfa, StateSet states) {
  // Every member of `states` either waits here or has all its ε-successors in `states`, so the set
  // is closed once nothing waits. Only a new state waits, so the loop ends on cycles too.
  std::vector<State> unexplored(states.begin(), states.end());
  while (!unexplored.empty()) {
    const State from = unexplored.back();
    unexplored.pop_back();
    for (const State to : nfa.epsilon[from]) {
      const bool is_new = states.insert(to).second;
      if (is_new) unexplored.push_back(to);
    }
  }
  return states;
}

}  // namespace trellis
