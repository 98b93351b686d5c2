// Moore's partition refinement. Two states share a class in round r if no word of at most r
// symbols tells them apart. Once no class splits, the classes are the states of the minimal DFA.
#include "minimize.hpp"

namespace {

// The transition function, made total: all that is missing leads to the dead state.
int step(const kit::Dfa& dfa, int state, char symbol) {
  if (state == kit::dead_state) return kit::dead_state;
  const auto edge = dfa.next[state].find(symbol);
  return edge == dfa.next[state].end() ? kit::dead_state : edge->second;
}

// The dead state is among these just if one of the others lacks a transition.
std::set<int> reachable_states(const kit::Dfa& dfa) {
  std::set<int> reached{dfa.start};
  std::vector<int> unexplored{dfa.start};
  while (!unexplored.empty()) {
    const int from = unexplored.back();
    unexplored.pop_back();
    for (const char symbol : dfa.alphabet) {
      const int to = step(dfa, from, symbol);
      const bool is_new = reached.insert(to).second;
      if (is_new) unexplored.push_back(to);
    }
  }
  return reached;
}

kit::Partition round_zero(const kit::Dfa& dfa) {
  std::set<int> finals;
  std::set<int> others;
  for (const int state : reachable_states(dfa)) {
    (dfa.finals.contains(state) ? finals : others).insert(state);
  }
  kit::Partition partition;
  if (!others.empty()) partition.push_back(others);
  if (!finals.empty()) partition.push_back(finals);
  return partition;
}

// For each state, the index of its class in `partition`.
std::map<int, int> class_numbers(const kit::Partition& partition) {
  std::map<int, int> class_of;
  for (int number = 0; number < static_cast<int>(partition.size()); ++number) {
    for (const int state : partition[number]) class_of[state] = number;
  }
  return class_of;
}

// Splits each class by the classes that the symbols lead its members into.
kit::Partition refine(const kit::Dfa& dfa, const kit::Partition& partition) {
  const std::map<int, int> class_of = class_numbers(partition);
  kit::Partition refined;
  for (const std::set<int>& members : partition) {
    std::map<std::vector<int>, std::set<int>> by_targets;
    for (const int state : members) {
      std::vector<int> targets;
      for (const char symbol : dfa.alphabet) {
        targets.push_back(class_of.at(step(dfa, state, symbol)));
      }
      by_targets[targets].insert(state);
    }
    for (const auto& [targets, part] : by_targets) refined.push_back(part);
  }
  return refined;
}

}  // namespace

std::vector<kit::Partition> refinement_rounds(const kit::Dfa& dfa) {
  std::vector<kit::Partition> rounds{round_zero(dfa)};
  while (true) {
    kit::Partition refined = refine(dfa, rounds.back());
    // Classes never merge, so the same number of them means the same partition.
    if (refined.size() == rounds.back().size()) return rounds;
    rounds.push_back(std::move(refined));
  }
}

kit::Dfa minimize(const kit::Dfa& dfa) {
  const kit::Partition classes = refinement_rounds(dfa).back();
  const std::map<int, int> class_of = class_numbers(classes);

  kit::Dfa minimal;
  minimal.alphabet = dfa.alphabet;
  minimal.start = class_of.at(dfa.start);
  minimal.next.resize(classes.size());
  for (int number = 0; number < static_cast<int>(classes.size()); ++number) {
    // The members of a stable class all behave alike, so any one can speak for it.
    const int member = *classes[number].begin();
    if (dfa.finals.contains(member)) minimal.finals.insert(number);
    for (const char symbol : dfa.alphabet) {
      minimal.next[number][symbol] = class_of.at(step(dfa, member, symbol));
    }
  }
  return minimal;
}
