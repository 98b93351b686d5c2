// Takes the state and its direct ε-successors, and goes no further.
#include "epsilon-closure.hpp"

std::set<int> epsilon_closure(const kit::Nfa& nfa, int state) {
  std::set<int> closure{state};
  for (int q : nfa.epsilon[state]) closure.insert(q);
  return closure;
}
