#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/automata/subset_construction/entry.hpp"

namespace trellis::grader::subset_construction_entry {
namespace {

// Searches for a random word, so the NFA is long and the DFA no larger. Or finds the n-th symbol
// from the end, so the NFA is short and the DFA has 2^n states.
Nfa large_automaton(Random& random, bool exponential) {
  const Word alphabet = random.alphabet(2, 3);
  const int states = exponential ? random.between(7, 9) : random.between(70, 120);
  Nfa nfa = random_nfa(random, alphabet, {.states = states});
  for (const Symbol symbol : alphabet) nfa.next[0][symbol] = {0};
  for (State state = 0; state + 1 < nfa.size(); ++state) {
    if (exponential && state > 0) {
      for (const Symbol symbol : alphabet) nfa.next[state][symbol] = {state + 1};
    } else {
      nfa.next[state][random.symbol(alphabet)].insert(state + 1);
    }
  }
  const State behind_epsilon = nfa.add_state();
  nfa.epsilon[behind_epsilon - 1] = {behind_epsilon};
  nfa.finals = {behind_epsilon};
  return shuffled(random, nfa);
}

}  // namespace

Input generate(Random& random, Group group, int number) {
  return automaton_input(group == Group::Large ? large_automaton(random, number % 2 == 0)
                                               : automaton_case(random, group, number, 70));
}

}  // namespace trellis::grader::subset_construction_entry
