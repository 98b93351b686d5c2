// Follows the ε-edges against their direction.
#include "epsilon-closure.hpp"

std::set<int> epsilon_closure(const kit::Nfa& nfa, int state) {
  std::set<int> result = {state};
  std::vector<int> stack = {state};
  while (!stack.empty()) {
    int q = stack.back();
    stack.pop_back();
    for (int p = 0; p < (int)nfa.epsilon.size(); p++) {
      if (nfa.epsilon[p].count(q) && result.insert(p).second) stack.push_back(p);
    }
  }
  return result;
}
