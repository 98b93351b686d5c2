// The naive search: try every window, each from left to right up to its first difference. O(mn).
#pragma once

#include <cstdint>

#include "trellis/search/match.hpp"

namespace trellis {

struct NaiveRun {
  Ends ends;
  std::int64_t comparisons = 0;
};

// Throws std::invalid_argument on an empty pattern.
NaiveRun naive_search(WordView pattern, WordView text);

}  // namespace trellis
