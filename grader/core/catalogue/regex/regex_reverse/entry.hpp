// The reversal of a regex: one for its words, each read backwards.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::regex_reverse_entry {

Construction construction();

// parts.cpp
extern const Part reversal_part;
// Of the language. Such a regex is a right answer as it stands.
bool is_own_reversal(const Regex& regex);

// cases.cpp
Input generate(Random& random, Group group, int number);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::regex_reverse_entry
