// Sunday's search, or BMHS (1990). The symbol right after a window lies inside every later window
// that overlaps it, so the pattern moves until an equal symbol lies under that one, or past it.
// O(mn) at worst, about n/(m + 1) windows on a large alphabet.
#pragma once

#include "trellis/search/window.hpp"

namespace trellis {

// m + 1 less the last position of each symbol, and m + 1 for the others.
// Both functions throw std::invalid_argument on an empty pattern.
ShiftTable sunday_shifts(WordView pattern);

SearchRun sunday_search(WordView pattern, WordView text);

}  // namespace trellis
