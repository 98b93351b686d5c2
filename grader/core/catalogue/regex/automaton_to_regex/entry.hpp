// A regex for the language of an automaton, by taking its states out one by one.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::automaton_to_regex_entry {

Construction construction();
extern const Part regex_part;

Input generate(Random& random, Group group, int number);
std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::automaton_to_regex_entry
