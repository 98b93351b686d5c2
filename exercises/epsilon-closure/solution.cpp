// A graph search along the ε-edges. Each state enters the worklist at most once, so the search
// ends on ε-cycles too, and looks at each edge at most once.
#include "epsilon-closure.hpp"

std::set<int> epsilon_closure(const kit::Nfa& nfa, int state) {
  std::set<int> closure{state};
  std::vector<int> unexplored{state};
  while (!unexplored.empty()) {
    const int from = unexplored.back();
    unexplored.pop_back();
    for (const int to : nfa.epsilon[from]) {
      const bool is_new = closure.insert(to).second;
      if (is_new) unexplored.push_back(to);
    }
  }
  return closure;
}
