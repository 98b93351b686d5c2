// The minimal DFA, by rounds of partition refinement.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::minimize_entry {

Construction construction();
Input dfa_input(const Nfa& dfa = {});
Dfa dfa_of(const Input& input);

// parts.cpp
extern const Part rounds_part;
extern const Part minimal_part;
Automaton minimal_of(const Input& input);
// A FormRule: why `given`, which has the right language, is not minimal.
std::string spare_states(const Input& input, const Automaton& right, const Automaton& given);

Input generate(Random& random, Group group, int number);
std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::minimize_entry
