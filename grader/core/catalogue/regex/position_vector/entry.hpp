// The run of a regex on a word by marks that move along its positions.
#pragma once

#include "catalogue/construction.hpp"
#include "trellis/regex/position_vector.hpp"

namespace trellis::grader::position_vector_entry {

Construction construction();

// parts.cpp
extern const Part marks_part;
std::vector<Marks> vectors_of(const Input& input);
// With the end as position n + 1. `names` are the input's position_names.
StateSet as_set(const Marks& marks, const Automaton& names);
Table marks_table(const Input& input, const std::vector<Marks>& vectors);

// cases.cpp
Input generate(Random& random, Group group, int number);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::position_vector_entry
