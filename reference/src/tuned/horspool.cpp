// In the plain search, each window has to wait for a load from the text and another from the table
// before the next is known. Here four searches, called lanes, fill that time with each other.
#include "trellis/tuned/horspool.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

namespace trellis::tuned {

// With a real call for each window it would take several times as long, hence `flatten`.
[[gnu::flatten]] std::vector<std::size_t> horspool_ends(std::string_view pattern,
                                                        std::string_view text) {
  const std::size_t m = pattern.size();
  if (m == 0) throw std::invalid_argument("the pattern is empty");
  if (m > text.size()) return {};

  // The table of horspool_shifts(). There are so few bytes that each can have a cell.
  std::array<std::size_t, 256> shifts{};
  shifts.fill(m);
  for (std::size_t i = 0; i + 1 < m; ++i)
    shifts[static_cast<unsigned char>(pattern[i])] = m - 1 - i;

  std::array<std::vector<std::size_t>, 4> ends;
  const char first = pattern.front();
  const char last = pattern.back();
  // Tries the window that ends at `window`, and returns where the next one ends.
  const auto next = [&](std::size_t window, std::size_t lane) {
    const char* const start = text.data() + window - m;
    // One test for both ends is seldom passed, and so seldom mispredicted.
    const bool both_ends_agree = ((start[0] ^ first) | (start[m - 1] ^ last)) == 0;
    if (both_ends_agree && std::string_view(start, m) == pattern) [[unlikely]]
      ends[lane].push_back(std::size_t{window});
    return window + shifts[static_cast<unsigned char>(start[m - 1])];
  };

  // A shift is safe wherever the window stands, so a lane may begin anywhere. Each begins where the
  // one before it stops. It is the windows' ends that are shared out, and a window may reach back
  // over the border, so no match is lost or found twice.
  const std::size_t quarter = (text.size() - m + 1) / 4;
  const std::array stops{m + quarter, m + 2 * quarter, m + 3 * quarter, text.size() + 1};
  // Variables of their own, so that they stay in registers.
  std::size_t a = m;
  std::size_t b = stops[0];
  std::size_t c = stops[1];
  std::size_t d = stops[2];
  // No lane depends on another, so the processor can wait for all four at once.
  while (a < stops[0] && b < stops[1] && c < stops[2] && d < stops[3]) {
    a = next(a, 0);
    b = next(b, 1);
    c = next(c, 2);
    d = next(d, 3);
  }

  // One lane has finished, and the others finish one by one. Lane after lane, the ends ascend.
  const std::array windows{a, b, c, d};
  std::vector<std::size_t> all;
  for (std::size_t lane = 0; lane < windows.size(); ++lane) {
    std::size_t window = windows[lane];
    while (window < stops[lane]) window = next(window, lane);
    all.insert(all.end(), ends[lane].begin(), ends[lane].end());
  }
  return all;
}

}  // namespace trellis::tuned
