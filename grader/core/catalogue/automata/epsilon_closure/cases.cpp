#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/automata/epsilon_closure/entry.hpp"

namespace trellis::grader::epsilon_closure_entry {

Input generate(Random& random, Group group, int number) {
  if (group != Group::Large) return automaton_input(automaton_case(random, group, number, 100));
  const int states = random.between(70, 100);
  const int epsilon_edges = number % 3 == 0 ? states * 3 / 2 : 0;
  Nfa nfa = random_nfa(random, U"ab",
                       {.states = states, .edges = states, .epsilon_edges = epsilon_edges});
  // One long ε-cycle, or a ladder with exponentially many paths.
  for (State state = 0; state < states; ++state) {
    if (number % 3 == 1) nfa.epsilon[state] = {(state + 1) % states};
    if (number % 3 == 2 && state + 2 < states) nfa.epsilon[state] = {state + 1, state + 2};
  }
  return automaton_input(shuffled(random, nfa));
}

}  // namespace trellis::grader::epsilon_closure_entry
