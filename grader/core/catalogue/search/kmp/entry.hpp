// The Knuth-Morris-Pratt search, by the borders of the pattern's prefixes.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::kmp_entry {

Construction construction();

// parts.cpp
extern const Part borders_part;
extern const Part ends_part;
List border_list(const std::vector<int>& border);
Ends ends_of(const Input& input);

Input generate(Random& random, Group group, int number);
std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::kmp_entry
