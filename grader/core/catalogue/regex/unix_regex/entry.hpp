// A regex in UNIX notation, rewritten with union, concatenation and star alone.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::unix_regex_entry {

Construction construction();

// parts.cpp
extern const Part rewriting_part;
// Whether the lectures' notation writes this token in another way.
bool is_abbreviation(const Word& token);

// cases.cpp
Input generate(Random& random, Group group, int number);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::unix_regex_entry
