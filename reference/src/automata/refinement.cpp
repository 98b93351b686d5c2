// The method of minimize.cpp, with each partition kept as sets of states so that it can be shown.
#include "trellis/automata/refinement.hpp"

#include <map>

#include "trellis/automata/explore.hpp"

namespace trellis {
namespace {

// A function from a state to the number of its class. A state in no class has the number `nowhere`.
auto class_numbers(const Partition& partition) {
  std::map<State, int> numbers;
  int number = 0;
  for (const StateSet& members : partition) {
    for (const State state : members) numbers[state] = number;
    ++number;
  }
  return [numbers](State state) { return numbers.contains(state) ? numbers.at(state) : nowhere; };
}

}  // namespace

StateSet states_in_use(const Dfa& dfa) {
  // To explore(), `nowhere` is a label like any other, so it is listed just if it is reached.
  const auto step = [&](State state, Symbol symbol) { return dfa.next(state, symbol); };
  const auto is_final = [&](State state) { return dfa.is_final(state); };
  const std::vector<State> reached = explore(dfa.alphabet(), dfa.start(), step, is_final).labels;
  return {reached.begin(), reached.end()};
}

Partition by_finality(const Dfa& dfa, const StateSet& states) {
  // The only word of no symbols is the empty one, and a state accepts that by being final.
  StateSet finals;
  StateSet others;
  for (const State state : states) (dfa.is_final(state) ? finals : others).insert(state);
  Partition partition{finals, others};
  partition.erase(StateSet{});  // all states may be of one kind
  return partition;
}

Partition refine(const Dfa& dfa, const Partition& partition) {
  const auto class_of = class_numbers(partition);
  Partition refined;
  for (const StateSet& members : partition) {
    // If a symbol takes p and q to states that a word w tells apart, that symbol and then w tell p
    // from q. All targets are looked up in the old partition, so a round adds just one symbol.
    std::map<std::vector<int>, StateSet> by_targets;
    for (const State state : members) {
      std::vector<int> targets;
      for (const Symbol symbol : dfa.alphabet())
        targets.push_back(class_of(dfa.next(state, symbol)));
      by_targets[targets].insert(state);
    }
    for (const auto& [targets, alike] : by_targets) refined.insert(alike);
  }
  return refined;
}

std::vector<Partition> refinement_rounds(const Dfa& dfa) {
  std::vector<Partition> rounds{by_finality(dfa, states_in_use(dfa))};
  // Every round but the last adds a class, and there cannot be more classes than states.
  while (true) {
    Partition next = refine(dfa, rounds.back());
    if (next == rounds.back()) return rounds;
    rounds.push_back(std::move(next));
  }
}

Dfa quotient(const Dfa& dfa, const Partition& partition) {
  const auto class_of = class_numbers(partition);
  Dfa result(dfa.alphabet());
  result.set_start(class_of(dfa.start()));
  for (const StateSet& members : partition) {
    // Once refine() splits nothing, every member would give the same row.
    const State member = *members.begin();
    const State state = result.add_state(dfa.is_final(member));
    for (const Symbol symbol : dfa.alphabet())
      result.set_next(state, symbol, class_of(dfa.next(member, symbol)));
  }
  return result;
}

}  // namespace trellis
