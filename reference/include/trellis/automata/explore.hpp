// The loop behind every "DFA whose states are …" of the course: start with one label, and give
// each label that a step leads to a row of its own.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "trellis/automata/dfa.hpp"
#include "trellis/limit.hpp"

namespace trellis {

// State q of the DFA stands for labels[q].
template <class Label>
struct LabelledDfa {
  Dfa dfa;
  std::vector<Label> labels;
};

// The complete DFA of the labels that `step(label, symbol)` reaches from `start`. States are
// numbered breadth-first, symbols taken in the order of `alphabet`. Labels that `Less` does not
// tell apart are one state. Throws LimitExceeded past `max_states`.
template <class Label, class Less = std::less<Label>>
LabelledDfa<Label> explore(const Word& alphabet, const Label& start, const auto& step,
                           const auto& is_final, int max_states = default_max_states) {
  LabelledDfa<Label> result{Dfa(alphabet), {}};
  std::map<Label, State, Less> state_of;
  const auto find_or_add = [&](const Label& label) {
    const auto [entry, is_new] = state_of.try_emplace(label, result.dfa.size());
    if (is_new) {
      if (result.dfa.size() >= max_states) {
        throw LimitExceeded("the DFA has more than " + std::to_string(max_states) + " states",
                            LimitExceeded::Bound::States);
      }
      result.dfa.add_state(is_final(label));
      result.labels.push_back(label);
    }
    return entry->second;
  };

  find_or_add(start);
  for (State row = 0; row < result.dfa.size(); ++row) {
    for (const Symbol symbol : alphabet) {
      result.dfa.set_next(row, symbol, find_or_add(step(result.labels[row], symbol)));
    }
  }
  return result;
}

}  // namespace trellis
