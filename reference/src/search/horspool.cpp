// A symbol's shift is the distance from the pattern's end back to its nearest occurrence before the
// last position. For abcab: a 1, c 2, b 3, and 5 for all others. Any smaller shift would put a
// different symbol of the pattern under it, so no match is skipped.
#include "trellis/search/horspool.hpp"

namespace trellis {

ShiftTable horspool_shifts(WordView pattern) {
  const int m = pattern_length(pattern);
  // The last symbol has a row of its own even if it occurs nowhere else.
  ShiftTable shifts{.own = {{pattern.back(), m}}, .other = m};
  // From left to right, so that the last occurrence, whose shift is the smallest, stays.
  for (int i = 0; i < m - 1; ++i) shifts.own[pattern[i]] = m - 1 - i;
  return shifts;
}

SearchRun horspool_search(WordView pattern, WordView text) {
  const ShiftTable shifts = horspool_shifts(pattern);
  return slide_window(pattern, text,
                      [&](int window, int /*matched*/) { return shifts[text[window - 1]]; });
}

}  // namespace trellis
