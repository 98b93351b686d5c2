// Follows all paths at once. Paths that meet in a state become one member of the set, so each
// symbol costs at most one look at each state and edge, however many paths there are.
#include "nfa-run.hpp"

namespace {

// Each state enters the worklist at most once, so the search ends on ε-cycles too.
std::set<int> closure(const kit::Nfa& nfa, std::set<int> states) {
  std::vector<int> unexplored(states.begin(), states.end());
  while (!unexplored.empty()) {
    const int from = unexplored.back();
    unexplored.pop_back();
    for (const int to : nfa.epsilon[from]) {
      const bool is_new = states.insert(to).second;
      if (is_new) unexplored.push_back(to);
    }
  }
  return states;
}

// A symbol outside the alphabet needs no case of its own: no state has an edge for it.
std::set<int> move_on(const kit::Nfa& nfa, const std::set<int>& states, char symbol) {
  std::set<int> targets;
  for (const int from : states) {
    const auto edges = nfa.next[from].find(symbol);
    if (edges != nfa.next[from].end()) targets.insert(edges->second.begin(), edges->second.end());
  }
  return targets;
}

}  // namespace

std::vector<std::set<int>> active_sets(const kit::Nfa& nfa, const std::string& word) {
  std::vector<std::set<int>> run{closure(nfa, {nfa.start})};
  for (const char symbol : word) run.push_back(closure(nfa, move_on(nfa, run.back(), symbol)));
  return run;
}

bool accepts(const kit::Nfa& nfa, const std::string& word) {
  const std::set<int> last = active_sets(nfa, word).back();
  return std::any_of(last.begin(), last.end(),
                     [&nfa](int state) { return nfa.finals.contains(state); });
}
