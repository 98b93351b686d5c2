// The lecture's Boyer-Moore-Horspool search: the shift goes by the symbol that failed, and where.
#pragma once

#include "catalogue/construction.hpp"
#include "trellis/search/bmh.hpp"

namespace trellis::grader::bmh_entry {

Construction construction();

// parts.cpp
extern const Part shifts_part;
extern const Part searching_part;
Table as_table(const Input& input, const BmhTable& shifts);
SearchRun run_of(const Input& input);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::bmh_entry
