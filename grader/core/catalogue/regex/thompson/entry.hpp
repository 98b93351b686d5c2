// Thompson's construction: an ε-NFA of a regex, put together from those of its subtrees.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::thompson_entry {

Construction construction();

// parts.cpp
extern const Part nfa_part;
Automaton automaton_for(const Input& input);
// A FormRule: which of the construction's bounds `given` breaks.
std::string broken_bound(const Input& input, const Automaton& right, const Automaton& given);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::thompson_entry
