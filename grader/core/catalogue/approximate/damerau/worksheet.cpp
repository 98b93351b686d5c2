#include <algorithm>

#include "catalogue/approximate/damerau/entry.hpp"
#include "catalogue/approximate/distance_parts.hpp"
#include "catalogue/approximate/distance_steps.hpp"
#include "questions/line_questions.hpp"
#include "questions/table_question.hpp"
#include "trellis/distance/damerau.hpp"

namespace trellis::grader::damerau_entry {
namespace {

Items restricted_cell(const Input& input, const Table& own, int row, int column) {
  if (!is_swap(input.word("a"), input.word("b"), row, column))
    return levenshtein_cell(input, own, row, column);
  const std::optional<int> without_swap = least_by_neighbours(input, own, row, column);
  const std::optional<int> two_back = own.rows[row - 2].cells[column - 2].number();
  return without_swap && two_back ? Items{std::min(*without_swap, *two_back + 1)} : Items{};
}

// The table's last cell is the answer only where the restriction makes no difference.
Item distance_in_own_table(const Asked& asked) {
  const bool is_the_same =
      distance_by(asked.input, damerau_table) == distance_by(asked.input, restricted_table);
  return is_the_same ? last_cell(asked, table_part) : Item();
}

// Where the words differ in length, the true distance is also below the restricted one.
int symbols_with_a_swap(const Input& input) {
  const int restricted = distance_by(input, restricted_table);
  const bool is_telling = input.word("a").size() == input.word("b").size() ||
                          distance_by(input, damerau_table) < restricted;
  return is_telling && restricted < distance_by(input, levenshtein_table) ? input.size() : 0;
}

}  // namespace

Worksheet worksheet() {
  const TableForm form{
      .key = "table", .layout = TableForm::Layout::Matrix, .follows = restricted_cell};
  return {.instructions =
              saying("Fill in the table of restricted Damerau distances, with a down and b across. "
                     "Then write the true distance, for which a symbol may be edited twice."),
          .questions = {table_question("table", table_part, 4, form),
                        scalar_question("distance", distance_part, 1, distance_in_own_table)},
          .size = symbols_with_a_swap,
          .size_unit = "symbols in both words",
          .usual_size = {9, 12}};
}

}  // namespace trellis::grader::damerau_entry
