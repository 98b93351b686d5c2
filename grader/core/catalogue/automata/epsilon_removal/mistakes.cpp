#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/automata/epsilon_removal/entry.hpp"

namespace trellis::grader::epsilon_removal_entry {
namespace {

Answer with_old_finals(const Input& input) {
  Automaton result = result_of(input);
  result.nfa.finals = input.automaton().nfa.finals;
  return result;
}

Answer by_one_step(const Input& input) {
  const Nfa& nfa = input.automaton().nfa;
  Nfa result = blank_nfa(nfa.alphabet, nfa.size());
  result.start = nfa.start;
  for (State state = 0; state < nfa.size(); ++state) {
    const StateSet near = one_epsilon_step(nfa, {state});
    if (any_final(nfa, near)) result.finals.insert(state);
    for (const Symbol symbol : nfa.alphabet)
      result.next[state][symbol] = successors(nfa, near, symbol);
  }
  return with_input_names(input, result);
}

Answer closed_only_after(const Input& input) {
  Automaton result = result_of(input);
  result.nfa.next = closed_after_moves(input, input.automaton().nfa).next;
  return result;
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"finals-not-updated",
       "keeping the old final states only",
       "A word used to be accepted if ε-edges led on from its last state to a final one. "
       "Those edges are gone now.",
       {{&removal_part, with_old_finals}}},
      {"one-step",
       "following ε-edges for one step only",
       "A state that you add to the closure may have ε-edges of its own.",
       {{&removal_part, by_one_step}}},
      {"closes-only-after",
       "following ε-edges after a symbol, but not before it",
       "The start state may have ε-edges. No symbol leads there first, so who follows them?",
       {{&removal_part, closed_only_after}}},
  };
}

}  // namespace trellis::grader::epsilon_removal_entry
