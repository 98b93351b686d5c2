#include <fmt/core.h>

#include <algorithm>

#include "catalogue/by_hand.hpp"
#include "formats/tokens.hpp"
#include "paper/line_questions.hpp"
#include "paper/table_question.hpp"

namespace trellis::grader {
namespace {

// Students who see two equal symbols often just copy the diagonal. In a right table that is the
// minimum too, so after a slip either way is carried.
Strings cell_follows(const Input& input, const Table& own, int row, int column) {
  const auto at = [&](int i, int j) { return whole_number(own.rows[i].cells[j]); };
  if (row == 0 || column == 0) {
    const std::optional<int> before =
        row + column == 0 ? std::nullopt : at(std::max(row - 1, 0), std::max(column - 1, 0));
    return before ? Strings{std::to_string(*before + 1)} : Strings{};
  }
  const auto above = at(row - 1, column);
  const auto left = at(row, column - 1);
  const auto diagonal = at(row - 1, column - 1);
  if (!above || !left || !diagonal) return {};
  const bool equal = input.word("a")[row - 1] == input.word("b")[column - 1];
  Strings values{std::to_string(std::min({*above + 1, *left + 1, *diagonal + (equal ? 0 : 1)}))};
  if (equal) values.push_back(std::to_string(*diagonal));
  return values;
}

std::string distance_follows(const Asked& asked) {
  const Marking& table = asked.earlier[0];
  return table.is_sound() ? std::get<Table>(*table.answer).rows.back().cells.back() : "";
}

Step row_step(const Input& input, const DistanceTable& d, Figure table, int i) {
  const Word& a = input.word("a");
  const Word& b = input.word("b");
  Strings lines{fmt::format("column 0: {}, since that many symbols must be deleted", i)};
  for (int j = 1; j <= length(b); ++j) {
    const bool equal = a[i - 1] == b[j - 1];
    lines.push_back(fmt::format("{} {} {}: min(above {} + 1, left {} + 1, diagonal {} + {}) = {}",
                                symbol_text(a[i - 1]), equal ? "=" : "≠", symbol_text(b[j - 1]),
                                d[i - 1][j], d[i][j - 1], d[i - 1][j - 1], equal ? 0 : 1, d[i][j]));
  }
  table.rows.resize(i + 2);
  table.mark(i + 1, 0);
  return {"The row for " + word_text(a.substr(0, i)), {Listing{"", join(lines, "\n")}}, {table}};
}

}  // namespace

Paper levenshtein_paper() {
  return {
      saying(
          "Fill in the table of Levenshtein distances, with a down and b across. Write the "
          "distance, and a cheapest script "
          "that turns a into b from left to right, in the words keep, replace, insert and delete."),
      {table_question(
           "table", "levenshtein_table", 4,
           {.key = "table", .layout = TableForm::Layout::Matrix, .follows = cell_follows}),
       scalar_question("distance", "levenshtein_distance", 0.5, distance_follows),
       script_question("edit_script", 1.5)},
      [](const Input& input) {
        const int difference = length(input.word("a")) - length(input.word("b"));
        return std::abs(difference) > 2 ? 0 : input.size();
      },
      "symbols in both words",
      {10, 12}};
}

Steps levenshtein_steps(const Input& input) {
  require_few_steps(input.size());
  const DistanceTable d = levenshtein_table(input.word("a"), input.word("b"));
  Figure table = part_figure("levenshtein", 0, input);
  Steps steps{{"The first row",
               {Paragraph{"From the empty word, j symbols of b take j insertions."}},
               {table}}};
  steps[0].state[0].rows.resize(2);
  for (int i = 1; i < std::ssize(d); ++i) steps.push_back(row_step(input, d, table, i));

  int i = 0;
  int j = 0;
  table.mark(1, 1);
  for (const Edit edit : edit_script(input.word("a"), input.word("b"))) {
    i += edit == Edit::Insert ? 0 : 1;
    j += edit == Edit::Delete ? 0 : 1;
    table.mark(i + 1, j + 1);
  }
  steps.push_back({"The path",
                   {Paragraph{fmt::format("The last cell is the distance, {}. From there, go back "
                                          "each time to a cell that gave the minimum. Read "
                                          "forward, a step down deletes, a step right inserts, and "
                                          "a diagonal one keeps or replaces.",
                                          d.back().back())}},
                   {table, part_figure("levenshtein", 2, input)}});
  return steps;
}

}  // namespace trellis::grader
