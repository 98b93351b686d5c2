// Removing the ε-edges of an NFA, which keeps its states.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::epsilon_removal_entry {

Construction construction();

// parts.cpp
extern const Part removal_part;
Automaton with_input_names(const Input& input, const Nfa& nfa);
Automaton result_of(const Input& input);
// `nfa` with the targets of each move closed under the input's ε-edges.
Nfa closed_after_moves(const Input& input, Nfa nfa);
// The other answers that are right.
std::vector<Nfa> textbook_variants(const Input& input, const Nfa& right);

Input generate(Random& random, Group group, int number);
std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::epsilon_removal_entry
