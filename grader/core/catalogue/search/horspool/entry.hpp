// Horspool's search: the shift goes by the symbol under the window's end.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::horspool_entry {

Construction construction();

// parts.cpp
extern const Part shifts_part;
extern const Part searching_part;
SearchRun run_of(const Input& input);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::horspool_entry
