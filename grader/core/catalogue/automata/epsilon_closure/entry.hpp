// The ε-closure of each state of an NFA: where it can be without reading anything.
#pragma once

#include <functional>

#include "catalogue/construction.hpp"

namespace trellis::grader::epsilon_closure_entry {

Construction construction();

// parts.cpp
extern const Part closures_part;
// Calls `closure` once for each state, in their order.
Table closure_table(const Input& input, const std::function<StateSet(const Nfa&, State)>& closure);

Input generate(Random& random, Group group, int number);
std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::epsilon_closure_entry
