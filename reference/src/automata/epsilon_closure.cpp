#include "trellis/automata/epsilon_closure.hpp"

namespace trellis {

StateSet epsilon_closure(const Nfa& nfa, State state) {
  return epsilon_closure_of_set(nfa, {state});
}

StateSet epsilon_closure_of_set(const Nfa& nfa, StateSet states) {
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
