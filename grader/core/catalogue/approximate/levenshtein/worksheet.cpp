#include <cstdlib>

#include "catalogue/approximate/distance_steps.hpp"
#include "catalogue/approximate/levenshtein/entry.hpp"
#include "questions/line_questions.hpp"
#include "questions/table_question.hpp"

namespace trellis::grader::levenshtein_entry {
namespace {

Item distance_in_own_table(const Asked& asked) { return last_cell(asked, table_part); }

int symbols_in_both_words(const Input& input) {
  const int difference = length(input.word("a")) - length(input.word("b"));
  return std::abs(difference) > 2 ? 0 : input.size();
}

}  // namespace

Worksheet worksheet() {
  const TableForm form{
      .key = "table", .layout = TableForm::Layout::Matrix, .follows = levenshtein_cell};
  return {.instructions = saying(
              "Fill in the table of Levenshtein distances, with a down and b across. Write the "
              "distance, and a cheapest script that turns a into b from left to right, in the "
              "words keep, replace, insert and delete."),
          .questions = {table_question("table", table_part, 4, form),
                        scalar_question("distance", distance_part, 0.5, distance_in_own_table),
                        script_question(script_part, 1.5, distance_part)},
          .size = symbols_in_both_words,
          .size_unit = "symbols in both words",
          .usual_size = {10, 12}};
}

}  // namespace trellis::grader::levenshtein_entry
