#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/automata/epsilon_closure/entry.hpp"
#include "trellis/automata/epsilon_closure.hpp"

namespace trellis::grader::epsilon_closure_entry {
namespace {

Symptom closing_by(StateSet (*closure)(const Nfa&, State)) {
  return {&closures_part, [=](const Input& input) { return closure_table(input, closure); }};
}

StateSet one_step(const Nfa& nfa, State state) { return one_epsilon_step(nfa, {state}); }

StateSet itself_only_on_a_cycle(const Nfa& nfa, State state) {
  return epsilon_closure_of_set(nfa, nfa.epsilon[state]);
}

StateSet never_itself(const Nfa& nfa, State state) {
  StateSet closure = epsilon_closure(nfa, state);
  closure.erase(state);
  return closure;
}

StateSet first_edges(const Nfa& nfa, State state) {
  StateSet closure;
  while (closure.insert(state).second && !nfa.epsilon[state].empty()) {
    state = *nfa.epsilon[state].begin();
  }
  return closure;
}

StateSet all_edges(const Nfa& nfa, State state) {
  Nfa merged = nfa;
  for (State from = 0; from < nfa.size(); ++from) {
    for (auto& [symbol, targets] : merged.next[from]) merged.epsilon[from].merge(targets);
  }
  return epsilon_closure(merged, state);
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"one-step",
       "following ε-edges for one step only",
       "A state that you add to the closure may have ε-edges of its own.",
       {closing_by(one_step)}},
      {"omits-state",
       "leaving the state itself out of its closure",
       "Following no ε-edge at all is allowed too. Where does that leave you?",
       {closing_by(itself_only_on_a_cycle), closing_by(never_itself)}},
      {"first-edge-only",
       "following just one ε-edge out of each state",
       "A state may have several ε-edges, and each of them is worth following.",
       {closing_by(first_edges)}},
      {"follows-symbols",
       "following edges that read a symbol",
       "The closure is where the automaton can be without reading anything.",
       {closing_by(all_edges)}},
  };
}

}  // namespace trellis::grader::epsilon_closure_entry
