#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/automata/minimize/entry.hpp"

namespace trellis::grader::minimize_entry {

Input generate(Random& random, Group group, int number) {
  const bool is_edge = group == Group::Edge;
  const Word alphabet = random.alphabet(is_edge ? 1 : 2, number % 3 == 0 ? 3 : 2);
  const int scale = group == Group::Large ? 20 : 1;
  const int states = random.between(is_edge ? 1 : 2 * scale, 5 * scale);
  Nfa dfa = random_dfa(random, alphabet, states, number % 2 == 0 ? 0 : 20);
  if (is_edge && number % 6 == 0) dfa.finals.clear();
  if (is_edge && number % 6 == 2) {
    for (State state = 0; state < states; ++state) dfa.finals.insert(state);
  }
  if (number % 4 == 1) {  // a dead state of its own, beside the missing transitions
    const State dead = dfa.add_state();
    dfa.add_edges(dead, alphabet, dead);
    dfa.next[random.below(states)][alphabet.back()] = {dead};
  }
  const int twins = random.between(0, 2 * scale + 1);
  return dfa_input(shuffled(random, with_twins(random, dfa, twins)));
}

}  // namespace trellis::grader::minimize_entry
