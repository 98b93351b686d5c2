// The search for the non-empty words of a regex, by one set of its NFA's states.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::regex_search_entry {

Construction construction();

// parts.cpp
extern const Part ends_part;
Nfa nfa_of(const Input& input);
Ends ends_of(const Input& input);

Input generate(Random& random, Group group, int number);
std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::regex_search_entry
