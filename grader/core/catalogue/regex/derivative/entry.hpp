// The derivative of a regex by a symbol and by a word, and whether a regex is nullable.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::derivative_entry {

Construction construction();

// parts.cpp
extern const Part nullable_part;
extern const Part by_symbol_part;
extern const Part by_word_part;
Scalar nullable_answer(bool is_nullable);

// cases.cpp
Input generate(Random& random, Group group, int number);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::derivative_entry
