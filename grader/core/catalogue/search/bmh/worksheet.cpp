#include "catalogue/search/bmh/entry.hpp"
#include "catalogue/search/search_steps.hpp"
#include "questions/line_questions.hpp"
#include "questions/table_question.hpp"

namespace trellis::grader::bmh_entry {
namespace {

std::optional<int> window_shift(const Input& input, const TableOf& table_of, int window) {
  const int matched = matched_at(input, window);
  if (matched == length(input.word("pattern"))) return 1;
  const Symbol failing = input.word("text")[window - 1 - matched];
  return number_at(table_of(shifts_part), symbol_text(failing), matched);
}

int windows(const Input& input) { return windows_of(as_search(run_of(input))); }

}  // namespace

Worksheet worksheet() {
  const std::string task =
      "Write the table SHIFT(A, J), with A down, J across, and - where A would match. Then search "
      "the text for the pattern with BMH. ";
  const TableForm form{.key = "shift",
                       .layout = TableForm::Layout::Grid,
                       .nothing = would_match,
                       .column_prefix = "j="};
  return {.instructions = saying(task + how_to_write_a_search),
          .questions = {table_question("shift table", shifts_part, 2, form),
                        search_question(searching_part, 3, false, window_shift)},
          .size = windows,
          .size_unit = "windows",
          .usual_size = {5, 7}};
}

}  // namespace trellis::grader::bmh_entry
