#include <algorithm>

#include "catalogue/automata/minimize/entry.hpp"
#include "questions/rounds_question.hpp"
#include "trellis/automata/refinement.hpp"

namespace trellis::grader::minimize_entry {
namespace {

Symptom refining_by(std::vector<Partition> (*rounds)(const Input&)) {
  return {&rounds_part,
          [=](const Input& input) { return rounds_table(input.automaton(), rounds(input)); }};
}

std::vector<Partition> rounds_over(const Dfa& dfa, const StateSet& states) {
  std::vector<Partition> rounds{by_finality(dfa, states)};
  while (refine(dfa, rounds.back()) != rounds.back()) rounds.push_back(refine(dfa, rounds.back()));
  return rounds;
}

std::vector<Partition> with_all_states(const Input& input) {
  const Dfa dfa = dfa_of(input);
  StateSet states;
  for (State state = 0; state < dfa.size(); ++state) {
    states.insert(state);
    // This brings in the dead state, if a transition is missing.
    for (const Symbol symbol : dfa.alphabet()) states.insert(dfa.next(state, symbol));
  }
  return rounds_over(dfa, states);
}

std::vector<Partition> two_rounds(const Input& input) {
  std::vector<Partition> rounds = refinement_rounds(dfa_of(input));
  rounds.resize(std::min<std::size_t>(rounds.size(), 2));
  return rounds;
}

std::vector<Partition> by_first_symbol(const Input& input) {
  Dfa blind = dfa_of(input);
  for (State state = 0; state < blind.size(); ++state) {
    for (const Symbol symbol : blind.alphabet())
      blind.set_next(state, symbol, blind.next(state, blind.alphabet()[0]));
  }
  return rounds_over(blind, states_in_use(dfa_of(input)));
}

std::vector<Partition> without_dead(const Input& input) {
  StateSet states = states_in_use(dfa_of(input));
  states.erase(nowhere);
  return rounds_over(dfa_of(input), states);
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"unreachable-kept",
       "keeping the states that no word leads to",
       "Refinement only merges states. One that is out of reach has to go before it begins.",
       {refining_by(with_all_states)}},
      {"one-round-only",
       "stopping after the first refinement",
       "When a class splits, states that led into it may now lead to different classes.",
       {refining_by(two_rounds)}},
      {"first-symbol-only",
       "splitting by the first symbol only",
       "Two states stay together only if every symbol takes them into one class.",
       {refining_by(by_first_symbol)}},
      {"no-dead-state",
       "refining without the dead state",
       "A missing transition does just what one into a dead state does, so the two must "
       "not be told apart.",
       {refining_by(without_dead)}},
  };
}

}  // namespace trellis::grader::minimize_entry
