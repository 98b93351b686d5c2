// The lazy DFA: a subset is built when the text first reaches it, and is kept in a cache.
#pragma once

#include "catalogue/construction.hpp"
#include "trellis/automata/lazy_dfa.hpp"

namespace trellis::grader::lazy_dfa_entry {

Construction construction();
Input lazy_input(const Nfa& nfa = {}, const Word& text = {}, int capacity = 64);

// parts.cpp
extern const Part subsets_part;
extern const Part ends_part;
LazyRun run_of(const Input& input);
Table built_table(const Input& input, const std::vector<StateSet>& built);

Input generate(Random& random, Group group, int number);
std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::lazy_dfa_entry
