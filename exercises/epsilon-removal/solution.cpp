// Each state takes over the work of its ε-closure: it gets the symbol edges of every member, and
// is final if a member is. After that, no path needs an ε-edge.
#include "epsilon-removal.hpp"

namespace {

// Each state enters the worklist at most once, so the search ends on ε-cycles too.
std::set<int> closure(const kit::Nfa& nfa, int state) {
  std::set<int> reached{state};
  std::vector<int> unexplored{state};
  while (!unexplored.empty()) {
    const int from = unexplored.back();
    unexplored.pop_back();
    for (const int to : nfa.epsilon[from]) {
      const bool is_new = reached.insert(to).second;
      if (is_new) unexplored.push_back(to);
    }
  }
  return reached;
}

}  // namespace

kit::Nfa remove_epsilon(const kit::Nfa& nfa) {
  const int state_count = static_cast<int>(nfa.next.size());
  kit::Nfa result;
  result.alphabet = nfa.alphabet;
  result.start = nfa.start;
  result.next.resize(state_count);
  result.epsilon.resize(state_count);

  for (int state = 0; state < state_count; ++state) {
    for (const int member : closure(nfa, state)) {
      if (nfa.finals.contains(member)) result.finals.insert(state);
      for (const auto& [symbol, targets] : nfa.next[member]) {
        result.next[state][symbol].insert(targets.begin(), targets.end());
      }
    }
  }
  return result;
}
