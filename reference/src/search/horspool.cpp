#include "trellis/search/horspool.hpp"

namespace trellis {

ShiftTable horspool_shifts(WordView pattern) {
  const int m = pattern_length(pattern);
  ShiftTable shifts{.own = {{pattern.back(), m}}, .other = m};
  for (int i = 0; i < m - 1; ++i) shifts.own[pattern[i]] = m - 1 - i;
  return shifts;
}

SearchRun horspool_search(WordView pattern, WordView text) {
  const ShiftTable shifts = horspool_shifts(pattern);
  return slide_window(pattern, text,
                      [&](int window, int /*matched*/) { return shifts[text[window - 1]]; });
}

}  // namespace trellis
