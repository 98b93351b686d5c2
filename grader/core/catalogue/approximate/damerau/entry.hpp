// The Damerau distance, restricted and true: swapping two neighbours is one edit too.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::damerau_entry {

Construction construction();

// parts.cpp
extern const Part table_part;
extern const Part distance_part;
// Whether the first i symbols of a and the first j of b end in the same two, swapped.
bool is_swap(WordView a, WordView b, int i, int j);

Input generate(Random& random, Group group, int number);
std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::damerau_entry
