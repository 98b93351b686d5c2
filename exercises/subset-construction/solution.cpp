// A breadth-first search over sets of NFA states. Only the sets that some word reaches are built.
#include "subset-construction.hpp"

namespace {

using Subset = std::set<int>;

// `states` and all that they reach by ε-edges.
Subset closure(const kit::Nfa& nfa, Subset states) {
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

// Where one edge with `symbol` leads from any of `states`.
Subset successors(const kit::Nfa& nfa, const Subset& states, char symbol) {
  Subset targets;
  for (const int from : states) {
    const auto edges = nfa.next[from].find(symbol);
    if (edges != nfa.next[from].end()) targets.insert(edges->second.begin(), edges->second.end());
  }
  return targets;
}

bool holds_final(const kit::Nfa& nfa, const Subset& states) {
  return std::ranges::any_of(states, [&](int state) { return nfa.finals.contains(state); });
}

}  // namespace

kit::SubsetDfa determinize(const kit::Nfa& nfa) {
  kit::Dfa dfa;
  std::vector<Subset> subsets;
  std::map<Subset, int> numbers;

  // A subset becomes a state when it is first seen.
  const auto state_of = [&](const Subset& subset) {
    const auto [entry, is_new] = numbers.try_emplace(subset, static_cast<int>(subsets.size()));
    if (is_new) {
      subsets.push_back(subset);
      if (holds_final(nfa, subset)) dfa.finals.insert(entry->second);
    }
    return entry->second;
  };

  dfa.alphabet = nfa.alphabet;
  dfa.start = state_of(closure(nfa, {nfa.start}));
  // The subsets that have no row yet are the queue.
  while (dfa.next.size() < subsets.size()) {
    const Subset from = subsets[dfa.next.size()];  // a copy, as state_of makes the vector grow
    std::map<char, int>& row = dfa.next.emplace_back();
    for (const char symbol : nfa.alphabet) {
      row[symbol] = state_of(closure(nfa, successors(nfa, from, symbol)));
    }
  }
  return {.dfa = std::move(dfa), .subsets = std::move(subsets)};
}
