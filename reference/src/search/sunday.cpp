// Every shift is at least 1, so the next window covers the symbol after this one, or lies beyond
// it. Asking that symbol rather than the window's last lets the pattern's last position count, and
// allows a shift of m + 1. For abcab: b 1, a 2, c 3, and 6 for all others.
#include "trellis/search/sunday.hpp"

namespace trellis {

ShiftTable sunday_shifts(WordView pattern) {
  const int m = pattern_length(pattern);
  ShiftTable shifts{.own = {}, .other = m + 1};
  // From left to right, so that the last occurrence, whose shift is the smallest, stays.
  for (int i = 0; i < m; ++i) shifts.own[pattern[i]] = m - i;
  return shifts;
}

SearchRun sunday_search(WordView pattern, WordView text) {
  const ShiftTable shifts = sunday_shifts(pattern);
  return slide_window(pattern, text, [&](int window, int /*matched*/) {
    // No symbol follows a window at the very end. Any shift ends the search there.
    return shifts[window < length(text) ? text[window] : other_symbol];
  });
}

}  // namespace trellis
