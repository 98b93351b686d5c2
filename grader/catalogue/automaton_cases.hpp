// What the constructions on an NFA share.
#pragma once

#include "catalogue/catalogue.hpp"

namespace trellis::grader {

Input automaton_input(const Nfa& nfa = {});

// An Edge or a Small automaton. `epsilon` is the percentage of Small ones that have ε-edges.
Nfa automaton_case(Random& random, Group group, int number, int epsilon);

// The classic wrong closure: `states`, and whatever one ε-edge leads to from them.
StateSet one_epsilon_step(const Nfa& nfa, StateSet states);

}  // namespace trellis::grader
