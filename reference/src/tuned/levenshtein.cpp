#include "trellis/tuned/levenshtein.hpp"

#include <array>
#include <cstdint>

namespace trellis::tuned {
namespace {

using RowBits = std::uint64_t;
constexpr std::size_t rows_in_a_band = 64;

// How a cell differs from the one to its left.
struct Difference {
  std::uint8_t rises = 0;
  std::uint8_t falls = 0;
};

// Up to 64 rows of the table, a column at a time.
class Band {
 public:
  explicit Band(std::string_view symbols) : last_row_(symbols.size() - 1) {
    for (std::size_t row = 0; row < symbols.size(); ++row)
      equal_[static_cast<unsigned char>(symbols[row])] |= RowBits{1} << row;
  }

  // From the difference in the row above the band to that in its last row.
  Difference next_column(char symbol, Difference above) {
    const RowBits equal = equal_[static_cast<unsigned char>(symbol)] | above.falls;
    const RowBits as_diagonal =
        (((equal & rises_down_) + rises_down_) ^ rises_down_) | equal | falls_down_;
    const RowBits rises = falls_down_ | ~(as_diagonal | rises_down_);
    const RowBits falls = rises_down_ & as_diagonal;
    const RowBits rises_above = (rises << 1U) | above.rises;
    rises_down_ = (falls << 1U) | above.falls | ~(as_diagonal | rises_above);
    falls_down_ = rises_above & as_diagonal;
    return {static_cast<std::uint8_t>((rises >> last_row_) & 1U),
            static_cast<std::uint8_t>((falls >> last_row_) & 1U)};
  }

 private:
  std::array<RowBits, 256> equal_{};
  std::size_t last_row_;
  RowBits rises_down_ = ~RowBits{0};
  RowBits falls_down_ = 0;
};

// Calls visit(j, cell) along the last row, from column 1 on. `top` is the difference all along the
// first.
void along_last_row(std::string_view down, std::string_view across, Difference top,
                    const auto& visit) {
  auto cell = static_cast<std::ptrdiff_t>(down.size());
  std::vector<Difference> above(down.size() > rows_in_a_band ? across.size() : 0, top);
  // Two bands at once, since each column of one has to wait for the column before it.
  for (; down.size() > 2 * rows_in_a_band; down.remove_prefix(2 * rows_in_a_band)) {
    Band upper(down.substr(0, rows_in_a_band));
    Band lower(down.substr(rows_in_a_band, rows_in_a_band));
    for (std::size_t j = 0; j < across.size(); ++j)
      above[j] = lower.next_column(across[j], upper.next_column(across[j], above[j]));
  }
  if (down.size() > rows_in_a_band) {
    Band band(down.substr(0, rows_in_a_band));
    for (std::size_t j = 0; j < across.size(); ++j)
      above[j] = band.next_column(across[j], above[j]);
    down.remove_prefix(rows_in_a_band);
  }
  Band last(down);
  for (std::size_t j = 0; j < across.size(); ++j) {
    const Difference step =
        down.empty() ? top : last.next_column(across[j], above.empty() ? top : above[j]);
    visit(j + 1, cell += step.rises - step.falls);
  }
}

}  // namespace

std::size_t levenshtein_distance(std::string_view a, std::string_view b) {
  std::size_t distance = a.size();
  along_last_row(a, b, {.rises = 1},
                 [&](std::size_t /*column*/, std::ptrdiff_t cell) { distance = cell; });
  return distance;
}

std::vector<std::pair<std::size_t, int>> levenshtein_matches(std::string_view pattern, int k,
                                                             std::string_view text) {
  std::vector<std::pair<std::size_t, int>> matches;
  along_last_row(pattern, text, {}, [&](std::size_t end, std::ptrdiff_t cell) {
    if (cell <= k) matches.emplace_back(end, static_cast<int>(cell));
  });
  return matches;
}

}  // namespace trellis::tuned
