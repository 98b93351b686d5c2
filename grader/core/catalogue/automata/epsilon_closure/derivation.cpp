#include <fmt/format.h>

#include <utility>

#include "catalogue/automata/automaton_steps.hpp"
#include "catalogue/automata/epsilon_closure/entry.hpp"

namespace trellis::grader::epsilon_closure_entry {

Derivation derivation(const Input& input) {
  const Automaton& automaton = input.automaton();
  require_few_steps(automaton.nfa.size());
  const Figure table = part_figure(closures_part, input);
  Derivation steps;
  for (State state = 0; state < automaton.nfa.size(); ++state) {
    StateSet closure{state};
    Strings lines{"begin with " + set_text(automaton, closure)};
    for (StateSet fresh = closure, next; !fresh.empty(); fresh = std::exchange(next, {})) {
      for (const State from : fresh) {
        for (const State to : automaton.nfa.epsilon[from]) {
          if (closure.insert(to).second) next.insert(to);
        }
      }
      lines.push_back(fmt::format("ε-edges from {} add {}", set_text(automaton, fresh),
                                  next.empty() ? "nothing new" : set_text(automaton, next)));
    }
    steps.push_back({"The closure of " + automaton.names[state],
                     {listing(lines)},
                     {nfa_with(automaton, closure), first_rows(table, state + 1)}});
  }
  return steps;
}

}  // namespace trellis::grader::epsilon_closure_entry
