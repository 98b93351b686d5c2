#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/automata/epsilon_removal/entry.hpp"

namespace trellis::grader::epsilon_removal_entry {

Input generate(Random& random, Group group, int number) {
  if (group != Group::Large) return automaton_input(automaton_case(random, group, number, 100));
  const int states = random.between(40, 60);
  const Nfa nfa =
      random_nfa(random, U"abc", {.states = states, .edges = 2 * states, .epsilon_edges = states});
  return automaton_input(shuffled(random, nfa));
}

}  // namespace trellis::grader::epsilon_removal_entry
