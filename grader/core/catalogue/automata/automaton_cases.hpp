// What the constructions on an NFA share.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader {

Input automaton_input(const Nfa& nfa = {});

// An Edge or a Small automaton. `epsilon` is the percentage of Small ones that have ε-edges.
Nfa automaton_case(Random& random, Group group, int number, int epsilon);

// An automaton and a word, mostly one that keeps some state alive. A Large one has exponentially
// many subsets and paths.
Input run_input(const Nfa& nfa = {}, const Word& word = {});
Input run_case(Random& random, Group group, int number);

// Deterministic, and with most states in reach. It lacks `missing` percent of its transitions.
Nfa random_dfa(Random& random, const Word& alphabet, int states, int missing);
// The same language with `count` more states, each of which does what an older one does.
Nfa with_twins(Random& random, Nfa dfa, int count);

// The classic wrong closure: `states`, and whatever one ε-edge leads to from them.
StateSet one_epsilon_step(const Nfa& nfa, StateSet states);

}  // namespace trellis::grader
