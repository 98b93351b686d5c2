// Horspool's search (1980). Whatever happened in a window, the text symbol under its end must meet
// an equal symbol of the pattern next, so the pattern moves until it does.
// O(mn) at worst, about n/m windows on a large alphabet.
#pragma once

#include "trellis/search/window.hpp"

namespace trellis {

// Horspool's shift for each symbol: how far the window may move when that symbol lies under
// its last position. The pattern's own last position is left out, or its shift would be 0.
// O(m log |alphabet|). Both functions throw std::invalid_argument on an empty pattern.
ShiftTable horspool_shifts(WordView pattern);

SearchRun horspool_search(WordView pattern, WordView text);

}  // namespace trellis
