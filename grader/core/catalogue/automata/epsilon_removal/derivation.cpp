#include <fmt/format.h>

#include "catalogue/automata/automaton_steps.hpp"
#include "catalogue/automata/epsilon_removal/entry.hpp"
#include "trellis/automata/epsilon_closure.hpp"

namespace trellis::grader::epsilon_removal_entry {

Derivation derivation(const Input& input) {
  const Automaton& automaton = input.automaton();
  require_few_steps(automaton.nfa.size());
  const Figure table = part_figure(removal_part, input);
  Derivation steps;
  for (State state = 0; state < automaton.nfa.size(); ++state) {
    const StateSet closure = epsilon_closure(automaton.nfa, state);
    Strings lines{"its closure is " + set_text(automaton, closure)};
    for (const Symbol symbol : automaton.nfa.alphabet) {
      lines.push_back(fmt::format("on {}, those states lead to {}", symbol_text(symbol),
                                  set_text(automaton, successors(automaton.nfa, closure, symbol))));
    }
    lines.emplace_back(any_final(automaton.nfa, closure)
                           ? "final, since the closure holds a final state"
                           : "not final, since the closure holds no final state");
    steps.push_back({"The row " + automaton.names[state],
                     {listing(lines)},
                     {nfa_with(automaton, closure), first_rows(table, state + 1)}});
  }
  return steps;
}

}  // namespace trellis::grader::epsilon_removal_entry
