#include "catalogue/approximate/distance_steps.hpp"

#include <algorithm>

namespace trellis::grader {
namespace {

bool ends_in_equal_symbols(const Input& input, int row, int column) {
  return input.word("a")[row - 1] == input.word("b")[column - 1];
}

}  // namespace

std::optional<int> least_by_neighbours(const Input& input, const Table& own, int row, int column) {
  const std::optional<int> above = own.rows[row - 1].cells[column].number();
  const std::optional<int> left = own.rows[row].cells[column - 1].number();
  const std::optional<int> diagonal = own.rows[row - 1].cells[column - 1].number();
  if (!above || !left || !diagonal) return std::nullopt;
  const int replacement = ends_in_equal_symbols(input, row, column) ? 0 : 1;
  return std::min({*above + 1, *left + 1, *diagonal + replacement});
}

// Students who see two equal symbols often just copy the diagonal. In a right table that is the
// minimum too, so after a slip either way is carried.
Items levenshtein_cell(const Input& input, const Table& own, int row, int column) {
  if (row == 0 && column == 0) return {};
  const Item& previous = own.rows[std::max(row - 1, 0)].cells[std::max(column - 1, 0)];
  if (row == 0 || column == 0) {
    const std::optional<int> before = previous.number();
    return before ? Items{*before + 1} : Items{};
  }
  const std::optional<int> least = least_by_neighbours(input, own, row, column);
  if (!least) return {};
  return ends_in_equal_symbols(input, row, column) ? Items{*least, previous} : Items{*least};
}

Item last_cell(const Asked& asked, const Part& table) {
  const auto* own = asked.own<Table>(table);
  return own != nullptr ? own->rows.back().cells.back() : Item();
}

Step first_row_step(const Figure& table) {
  return {"The first row",
          {Paragraph{"From the empty word, j symbols of b take j insertions."}},
          {first_rows(table, 1)}};
}

}  // namespace trellis::grader
