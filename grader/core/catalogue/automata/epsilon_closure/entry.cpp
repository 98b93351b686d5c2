#include "catalogue/automata/epsilon_closure/entry.hpp"

#include "catalogue/automata/automaton_cases.hpp"
#include "trellis/automata/epsilon_closure.hpp"

namespace trellis::grader::epsilon_closure_entry {
namespace {

Data solve(const Input& input) {
  const Automaton& automaton = input.automaton();
  Data closures = Data::map();
  for (State state = 0; state < automaton.nfa.size(); ++state) {
    closures.add(automaton.names[state],
                 names_of(automaton, epsilon_closure(automaton.nfa, state)));
  }
  return Data::map({{"closure", closures}});
}

}  // namespace

Construction construction() {
  return {.id = "epsilon-closure",
          .signature = automaton_input(),
          .solve = solve,
          .generate = generate,
          .parts = {&closures_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::epsilon_closure_entry
