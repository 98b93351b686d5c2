// Parsing a regex: its tree, its written length, whether it is nullable, and its first words.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::regex_parse_entry {

Construction construction();

// entry.cpp
Input source_input(const RegexSource& source = {}, int count = 5);

// parts.cpp
extern const Part tree_part;
extern const Part length_part;
extern const Part nullable_part;
extern const Part words_part;
// d(E), with the brackets as they are typed.
int typed_length(const Input& input);
Scalar length_answer(int length);
Scalar nullable_answer(bool is_nullable);
List words_list(const std::vector<Word>& words);

// cases.cpp
Input generate(Random& random, Group group, int number);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::regex_parse_entry
