// The Levenshtein distance by a table over the prefixes of both words, and a cheapest edit script.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::levenshtein_entry {

Construction construction();

// parts.cpp
extern const Part table_part;
extern const Part distance_part;
extern const Part script_part;
EditScript script_of(const Input& input);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::levenshtein_entry
