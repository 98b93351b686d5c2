// The union, concatenation, star or reversal of the languages of NFAs.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::language_operations_entry {

Construction construction();

// In the order of operation_names().
enum class Operation { Union, Concatenation, Star, Reversal };
const Strings& operation_names();
Operation operation_of(const Input& input);
bool takes_two(Operation operation);

// parts.cpp
extern const Part union_part;
extern const Part concatenation_part;
extern const Part star_part;
extern const Part reversal_part;
// Just one of them is about any input.
std::vector<const Part*> all_parts();
Automaton result_of(const Input& input);

Input generate(Random& random, Group group, int number);
std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::language_operations_entry
