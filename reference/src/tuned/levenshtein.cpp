// The table is cut into bands of 64 rows. No cell is stored, only how it differs from its
// neighbours, and a band hands the one below it just the differences along its last row.
#include "trellis/tuned/levenshtein.hpp"

#include <array>
#include <cstdint>

namespace trellis::tuned {
namespace {

using RowBits = std::uint64_t;  // bit i is for row i of a band
constexpr std::size_t rows_in_a_band = 64;

// How a cell differs from the one to its left: by +1, by -1, or with neither set not at all.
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

  // From the difference in the row above the band to that in its last row. Only when it is
  // inlined does the band stay in registers.
  [[gnu::always_inline]] Difference next_column(char symbol, Difference above) {
    // A cell equals its diagonal neighbour, up and to the left, or is 1 more. It is equal if the
    // two symbols are, or if the cell above it or to its left is 1 less than that neighbour. For
    // the band's first row, `above` tells of the cell above.
    const RowBits equal = equal_[static_cast<unsigned char>(symbol)] | above.falls;
    // In the other rows, the cell above is 1 less if it equals its own diagonal neighbour and the
    // old column rises there. So equality runs down a stretch of rises as a carry runs through a
    // stretch of ones, and one addition does it for all rows.
    const RowBits carried = ((equal & rises_down_) + rises_down_) ^ rises_down_;
    const RowBits as_diagonal = carried | equal | falls_down_;

    // From left to right: the diagonal difference less the old column's downward one.
    const RowBits rises = falls_down_ | ~(as_diagonal | rises_down_);
    const RowBits falls = rises_down_ & as_diagonal;

    // Down the new column: the diagonal difference less that from left to right in the row above.
    const RowBits rises_above = (rises << 1U) | above.rises;
    const RowBits falls_above = (falls << 1U) | above.falls;
    rises_down_ = falls_above | ~(as_diagonal | rises_above);
    falls_down_ = rises_above & as_diagonal;
    return {static_cast<std::uint8_t>((rises >> last_row_) & 1U),
            static_cast<std::uint8_t>((falls >> last_row_) & 1U)};
  }

 private:
  std::array<RowBits, 256> equal_{};  // for each byte, the rows that have it
  std::size_t last_row_;
  // How each cell of the latest column differs from the one above it. Column 0 is 0, 1, 2, …
  RowBits rises_down_ = ~RowBits{0};
  RowBits falls_down_ = 0;
};

// Calls visit(j, cell) along the last row, from column 1 on. `top` is the difference all along the
// first.
void along_last_row(std::string_view down, std::string_view across, Difference top,
                    const auto& visit) {
  auto cell = static_cast<std::ptrdiff_t>(down.size());  // in column 0
  // The differences along the row above the next band. A single band has `top` there, and so needs
  // no memory however long the text is.
  const bool has_several_bands = down.size() > rows_in_a_band;
  std::vector<Difference> above(has_several_bands ? across.size() : 0, top);

  // Two bands at once, since each column of one has to wait for the column before it.
  while (down.size() > 2 * rows_in_a_band) {
    Band upper(down.substr(0, rows_in_a_band));
    Band lower(down.substr(rows_in_a_band, rows_in_a_band));
    for (std::size_t j = 0; j < across.size(); ++j) {
      const Difference between = upper.next_column(across[j], above[j]);
      above[j] = lower.next_column(across[j], between);
    }
    down.remove_prefix(2 * rows_in_a_band);
  }
  if (down.size() > rows_in_a_band) {
    Band band(down.substr(0, rows_in_a_band));
    for (std::size_t j = 0; j < across.size(); ++j)
      above[j] = band.next_column(across[j], above[j]);
    down.remove_prefix(rows_in_a_band);
  }

  // Only in the last row are the differences added up to cells.
  Band last(down);
  for (std::size_t j = 0; j < across.size(); ++j) {
    const Difference entering = above.empty() ? top : above[j];
    // For an empty word, the first row is the last.
    const Difference step = down.empty() ? top : last.next_column(across[j], entering);
    cell += step.rises - step.falls;
    visit(j + 1, cell);
  }
}

}  // namespace

std::size_t levenshtein_distance(std::string_view a, std::string_view b) {
  std::size_t distance = a.size();  // stands if b is empty
  // The first row is 0, 1, 2, …, as each symbol of b takes an insertion.
  along_last_row(a, b, {.rises = 1},
                 [&](std::size_t /*column*/, std::ptrdiff_t cell) { distance = cell; });
  return distance;
}

std::vector<std::pair<std::size_t, int>> levenshtein_matches(std::string_view pattern, int k,
                                                             std::string_view text) {
  std::vector<std::pair<std::size_t, int>> matches;
  // The first row is all 0, as a match may begin anywhere for free.
  along_last_row(pattern, text, {}, [&](std::size_t end, std::ptrdiff_t cell) {
    if (cell <= k) matches.emplace_back(end, static_cast<int>(cell));
  });
  return matches;
}

}  // namespace trellis::tuned
