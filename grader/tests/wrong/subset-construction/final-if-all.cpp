// Makes a subset final only if all of its members are final.
#include "subset-construction.hpp"

using namespace std;
using States = set<int>;

void add(const kit::Nfa& nfa, int state, States& states) {
  if (!states.insert(state).second) return;
  for (int other : nfa.epsilon[state]) add(nfa, other, states);
}

int build(const kit::Nfa& nfa, const States& states, map<States, int>& known, kit::SubsetDfa& out) {
  if (known.contains(states)) return known[states];
  int number = out.subsets.size();
  known[states] = number;
  out.subsets.push_back(states);
  out.dfa.next.push_back({});
  auto is_final = [&](int state) { return nfa.finals.contains(state); };
  if (all_of(states.begin(), states.end(), is_final)) out.dfa.finals.insert(number);
  map<char, States> moves;
  for (int state : states)
    for (auto& [symbol, targets] : nfa.next[state])
      for (int target : targets) add(nfa, target, moves[symbol]);
  for (auto& [symbol, targets] : moves) {
    int next = build(nfa, targets, known, out);
    out.dfa.next[number][symbol] = next;
  }
  return number;
}

kit::SubsetDfa determinize(const kit::Nfa& nfa) {
  kit::SubsetDfa out;
  map<States, int> known;
  States start;
  add(nfa, nfa.start, start);
  out.dfa.alphabet = nfa.alphabet;
  out.dfa.start = build(nfa, start, known, out);
  return out;
}
