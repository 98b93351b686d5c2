// Running an NFA on a word, with the set of states in which it can be.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::nfa_run_entry {

Construction construction();

// parts.cpp
extern const Part sets_part;
extern const Part accepts_part;
// The active states after each number of symbols, from 0 on.
std::vector<StateSet> sets_of(const Input& input);
Table sets_table(const Input& input, const std::vector<StateSet>& sets);
Scalar accepts_answer(bool accepted);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::nfa_run_entry
