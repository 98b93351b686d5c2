#include <algorithm>

#include "catalogue/search/jump_automaton/entry.hpp"
#include "questions/table_question.hpp"

namespace trellis::grader::jump_automaton_entry {
namespace {

// The inverse of configuration_cells(). Nothing if the cells are no configuration.
std::optional<Configuration> configuration_in(const Strings& names, const Items& cells) {
  const auto name = std::ranges::find(names, cells[0].text());
  const std::optional<int> head = cells[1].number();
  const std::optional<int> mark = cells[2].number();
  if (name == names.end() || !head || !mark) return std::nullopt;
  return Configuration{static_cast<State>(name - names.begin()), *head, *mark};
}

Items configuration_follows(const Input& input, const Table& own, int row, int column) {
  if (row == 0) return {};
  const Jumps jumps = jumps_of(input);
  const std::optional<Configuration> before =
      configuration_in(jumps.names, own.rows[row - 1].cells);
  if (!before) return {};
  const std::optional<Configuration> next =
      next_configuration(jumps.automaton, input.word("text"), *before);
  if (!next) return {};
  return {configuration_cells(jumps.names, *next)[column]};
}

int configurations_to_write(const Input& input) {
  const Run run = run_of(input);
  const auto is_left_of_mark = [](const Configuration& each) { return each.head != each.mark; };
  const bool goes_left = std::ranges::count_if(run, is_left_of_mark) > 1;
  return goes_left && input.has("engine") && jumps_of(input).automaton.size() <= 8
             ? static_cast<int>(run.size())
             : 0;
}

}  // namespace

Worksheet worksheet() {
  const TableForm form{
      .key = "configurations", .layout = TableForm::Layout::Grid, .follows = configuration_follows};
  return {.instructions = saying(
              "Run this jump automaton on the text, from its start state with head and mark at 1. "
              "A cell has the next state and the move. The move -1 takes the head one to the left. "
              "A move m ≥ 1 takes head and mark to m right of the mark, but not further than just "
              "past the text. The run stops in a final state, past the text, or where there is no "
              "transition. Write each configuration: the state, and the positions of the head and "
              "the mark."),
          .questions = {table_question("configurations", run_part, 1, form)},
          .size = configurations_to_write,
          .size_unit = "configurations",
          .usual_size = {7, 10},
          .given = automaton_and_text};
}

}  // namespace trellis::grader::jump_automaton_entry
