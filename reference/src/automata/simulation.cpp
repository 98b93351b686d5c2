// The run of nfa_run.cpp, for long texts. The active states are kept twice: as a list, to go
// through them without looking at the others, and as flags, to test for one in a single step.
#include "trellis/automata/simulation.hpp"

#include <algorithm>

namespace trellis {

Simulation::Simulation(const Nfa& nfa) : nfa_(nfa), is_active_(nfa.size()) { restart(); }

void Simulation::restart() { activate_with_closure({nfa_.start}); }

void Simulation::read(Symbol symbol) {
  if (nfa_.alphabet.find(symbol) == Word::npos) symbol = other_symbol;
  std::vector<State> targets;
  for (const State state : active_) {
    const auto cell = nfa_.next[state].find(symbol);
    if (cell == nfa_.next[state].end()) continue;
    for (const State to : cell->second) targets.push_back(to);
  }
  activate_with_closure(targets);
}

bool Simulation::accepts() const {
  return std::ranges::any_of(nfa_.finals, [&](State state) { return is_active_[state]; });
}

void Simulation::activate_with_closure(const std::vector<State>& states) {
  // A flag is set exactly for the states on the list, so only those have to be cleared.
  for (const State state : active_) is_active_[state] = false;
  active_.clear();
  const auto activate = [&](State state) {
    if (!is_active_[state]) active_.push_back(state);
    is_active_[state] = true;
  };
  for (const State state : states) activate(state);

  // The list is its own queue: the states before `done` have had their ε-edges followed. It grows
  // meanwhile, but the flags let no state in twice.
  std::size_t done = 0;
  while (done < active_.size()) {
    const State from = active_[done];
    ++done;
    for (const State to : nfa_.epsilon[from]) activate(to);
  }
}

std::vector<int> accepted_prefixes(const Nfa& nfa, WordView text) {
  std::vector<int> lengths;
  Simulation simulation(nfa);
  for (int position = 1; position <= length(text); ++position) {
    simulation.read(text[position - 1]);
    if (simulation.accepts()) lengths.push_back(position);
  }
  return lengths;
}

}  // namespace trellis
