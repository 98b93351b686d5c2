// Running an NFA from a table, with the active states as a vector of bits.
#pragma once

#include "catalogue/construction.hpp"
#include "trellis/automata/bit_vector.hpp"

namespace trellis::grader::bit_vector_run_entry {

Construction construction();

// parts.cpp
extern const Part table_part;
extern const Part vectors_part;
// Throws LimitExceeded.
BitTable bit_table_of(const Input& input);
std::string bits_text(const Bits& bits);
Table rows_answer(const Input& input, const BitTable& bits);
Table vectors_answer(const std::vector<Bits>& vectors);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::bit_vector_run_entry
