#include "catalogue/regex/position_vector/entry.hpp"
#include "catalogue/regex/regex_steps.hpp"
#include "questions/table_question.hpp"
#include "trellis/regex/glushkov.hpp"

namespace trellis::grader::position_vector_entry {
namespace {

// `solve` writes the end apart from the positions, and the question reads it as one of them.
Data from_result(const Input& /*input*/, const Data& yaml) {
  if (yaml.find("vectors") == nullptr) return yaml;
  Data rows = Data::list();
  for (const Data& vector : yaml.at("vectors").items()) {
    Data marks = vector.at("positions").one_or_more();
    if (vector.at("end").boolean()) marks.push("end");
    rows.push(marks.located(vector.place()));
  }
  return with_entry(yaml, "marks", rows);
}

Items marks_follow(const Input& input, const Table& own, int row, int /*column*/) {
  const std::optional<StateSet> before = set_to_carry_from(own, row);
  if (!before) return {};
  const Marks moved = move_marks(input.regex(), {*before}, input.word("word")[row - 1]);
  return {set_item(input.automaton(), as_set(moved, input.automaton()))};
}

int symbols_to_read(const Input& input) {
  const bool is_dull =
      positions_of(input.regex()).symbols.size() < 5 || vectors_of(input).back().positions.empty();
  return is_dull ? 0 : length(input.word("word"));
}

}  // namespace

Worksheet worksheet() {
  const TableForm form{.key = "marks",
                       .cells = TableForm::Cells::Sets,
                       .follows = marks_follow,
                       .remark = read_so_far,
                       .is_a_run = true};
  return {
      .instructions = saying("Move the marks along this regex. For each number of symbols read, "
                             "write the positions that may be read next, and end if the word may "
                             "stop there, as {1,3,end} or ∅."),
      .questions = {on_input(with_position_names, table_question("marks", marks_part, 1, form))},
      .size = symbols_to_read,
      .size_unit = "symbols in the word",
      .usual_size = {4, 6},
      .given = with_positions,
      .from_result = from_result};
}

}  // namespace trellis::grader::position_vector_entry
