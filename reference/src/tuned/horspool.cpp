#include "trellis/tuned/horspool.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

namespace trellis::tuned {

std::vector<std::size_t> horspool_ends(std::string_view pattern, std::string_view text) {
  const std::size_t m = pattern.size();
  if (m == 0) throw std::invalid_argument("the pattern is empty");
  if (m > text.size()) return {};
  std::array<std::size_t, 256> shifts{};
  shifts.fill(m);
  for (std::size_t i = 0; i + 1 < m; ++i)
    shifts[static_cast<unsigned char>(pattern[i])] = m - 1 - i;

  std::array<std::vector<std::size_t>, 4> ends;
  const char first = pattern.front();
  const char last = pattern.back();
  const auto next = [&](std::size_t window, std::size_t lane) {
    const char* const start = text.data() + window - m;
    // One test for both ends is seldom passed, and so seldom mispredicted.
    if (((start[0] ^ first) | (start[m - 1] ^ last)) == 0 && std::string_view(start, m) == pattern)
        [[unlikely]]
      ends[lane].push_back(std::size_t{window});
    return window + shifts[static_cast<unsigned char>(start[m - 1])];
  };
  const std::size_t quarter = (text.size() - m + 1) / 4;
  const std::array stops{m + quarter, m + 2 * quarter, m + 3 * quarter, text.size() + 1};
  // Variables of their own, so that they stay in registers.
  std::size_t a = m;
  std::size_t b = stops[0];
  std::size_t c = stops[1];
  std::size_t d = stops[2];
  while (a < stops[0] && b < stops[1] && c < stops[2] && d < stops[3]) {
    a = next(a, 0);
    b = next(b, 1);
    c = next(c, 2);
    d = next(d, 3);
  }
  std::vector<std::size_t> all;
  for (std::size_t lane = 0; std::size_t window : {a, b, c, d}) {
    while (window < stops[lane]) window = next(window, lane);
    all.insert(all.end(), ends[lane].begin(), ends[lane].end());
    ++lane;
  }
  return all;
}

}  // namespace trellis::tuned
