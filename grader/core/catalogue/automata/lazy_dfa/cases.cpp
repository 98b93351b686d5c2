#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/automata/lazy_dfa/entry.hpp"

namespace trellis::grader::lazy_dfa_entry {

// Mostly search NFAs, and caches that fill up.
Input generate(Random& random, Group group, int number) {
  const Input run = run_case(random, group, number);
  Nfa nfa = run.automaton().nfa;
  if (group == Group::Edge) return lazy_input(nfa, run.word("word"), random.between(1, 3));
  if (group == Group::Large) {
    const Word text = random.word(nfa.alphabet, 1000, 1500);
    return lazy_input(nfa, text, random.between(20, 400));
  }
  if (number % 4 != 0) nfa.add_edges(nfa.start, nfa.alphabet, nfa.start);
  const Word text = random.word(nfa.alphabet, 6, 14);
  return lazy_input(nfa, text, random.between(2, 4));
}

}  // namespace trellis::grader::lazy_dfa_entry
