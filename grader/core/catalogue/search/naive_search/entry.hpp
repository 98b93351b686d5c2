// The naive search: every window is tried, from left to right up to its first difference.
#pragma once

#include <cstdint>

#include "catalogue/construction.hpp"
#include "trellis/search/naive.hpp"

namespace trellis::grader::naive_search_entry {

Construction construction();

// parts.cpp
extern const Part ends_part;
extern const Part comparisons_part;
Scalar as_comparisons(std::int64_t number);
NaiveRun run_of(const Input& input);
int windows_in(const Input& input);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::naive_search_entry
