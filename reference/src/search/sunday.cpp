#include "trellis/search/sunday.hpp"

namespace trellis {

ShiftTable sunday_shifts(WordView pattern) {
  const int m = pattern_length(pattern);
  ShiftTable shifts{.own = {}, .other = m + 1};
  for (int i = 0; i < m; ++i) shifts.own[pattern[i]] = m - i;
  return shifts;
}

SearchRun sunday_search(WordView pattern, WordView text) {
  const ShiftTable shifts = sunday_shifts(pattern);
  return slide_window(pattern, text, [&](int window, int /*matched*/) {
    return shifts[window < length(text) ? text[window] : other_symbol];
  });
}

}  // namespace trellis
