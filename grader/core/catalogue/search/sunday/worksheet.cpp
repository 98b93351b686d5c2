#include "catalogue/search/search_steps.hpp"
#include "catalogue/search/sunday/entry.hpp"
#include "questions/line_questions.hpp"
#include "questions/table_question.hpp"

namespace trellis::grader::sunday_entry {
namespace {

std::optional<int> window_shift(const Input& input, const TableOf& table_of, int window) {
  return number_at(table_of(shifts_part), symbol_text(symbol_after(input.word("text"), window)));
}

int windows(const Input& input) { return windows_of(as_search(run_of(input))); }

}  // namespace

Worksheet worksheet() {
  const std::string task =
      "Write Sunday's shift for each symbol, and search the text for the pattern. ";
  return {.instructions = saying(task + how_to_write_a_search),
          .questions = {table_question("shift table", shifts_part, 2, {.key = "shift"}),
                        search_question(searching_part, 3, false, window_shift)},
          .size = windows,
          .size_unit = "windows",
          .usual_size = {5, 7}};
}

}  // namespace trellis::grader::sunday_entry
