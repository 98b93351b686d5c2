// Never adds the dead state: a missing transition leads into a class that no state is in.
#include "minimize.hpp"

static int go(const kit::Dfa& dfa, int q, char c) {
  return q >= 0 && dfa.next[q].count(c) ? dfa.next[q].at(c) : -1;
}

static void reach(const kit::Dfa& dfa, int q, std::set<int>& states) {
  if (q < 0 || !states.insert(q).second) return;
  for (char c : dfa.alphabet) reach(dfa, go(dfa, q, c), states);
}

static std::map<int, int> numbers(const kit::Partition& classes) {
  std::map<int, int> number;
  for (int i = 0; i < static_cast<int>(classes.size()); ++i)
    for (int q : classes[i]) number[q] = i;
  return number;
}

static kit::Partition values(const std::map<std::vector<int>, std::set<int>>& groups) {
  kit::Partition classes;
  for (const auto& group : groups) classes.push_back(group.second);
  return classes;
}

std::vector<kit::Partition> refinement_rounds(const kit::Dfa& dfa) {
  std::set<int> states;
  reach(dfa, dfa.start, states);
  std::map<std::vector<int>, std::set<int>> groups;
  for (int q : states) groups[{dfa.finals.count(q) ? 1 : 0}].insert(q);
  std::vector<kit::Partition> rounds{values(groups)};
  while (true) {
    std::map<int, int> number = numbers(rounds.back());
    number[-1] = -1;
    groups.clear();
    for (int q : states) {
      std::vector<int> key{number[q]};
      for (char c : dfa.alphabet) key.push_back(number[go(dfa, q, c)]);
      groups[key].insert(q);
    }
    if (groups.size() == rounds.back().size()) break;
    rounds.push_back(values(groups));
  }
  return rounds;
}

kit::Dfa minimize(const kit::Dfa& dfa) {
  const kit::Partition classes = refinement_rounds(dfa).back();
  std::map<int, int> number = numbers(classes);
  kit::Dfa out;
  out.alphabet = dfa.alphabet;
  out.start = number[dfa.start];
  out.next.resize(classes.size());
  for (const std::set<int>& members : classes) {
    const int q = *members.begin();
    if (dfa.finals.count(q)) out.finals.insert(number[q]);
    for (char c : dfa.alphabet)
      if (go(dfa, q, c) >= 0) out.next[number[q]][c] = number[go(dfa, q, c)];
  }
  return out;
}
