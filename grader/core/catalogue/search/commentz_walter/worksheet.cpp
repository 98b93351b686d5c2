#include <algorithm>

#include "catalogue/search/commentz_walter/entry.hpp"
#include "catalogue/search/search_parts.hpp"
#include "catalogue/search/search_steps.hpp"
#include "questions/line_questions.hpp"
#include "questions/table_question.hpp"

namespace trellis::grader::commentz_walter_entry {
namespace {

std::optional<int> window_shift(const Input& input, const TableOf& table_of, int window) {
  const CwTrie trie = right_trie(input);
  const auto [state, symbol] = failure_at(trie, input.word("text"), window);
  const auto shift1 = number_at(table_of(shifts_part), state_label(state.word), shift1_column);
  const auto shift2 = number_at(table_of(shifts_part), state_label(state.word), shift2_column);
  const auto depth = number_at(table_of(char_part), symbol_text(symbol));
  if (!shift1 || !shift2 || !depth) return std::nullopt;
  return std::min(std::max(*shift1, *depth - length(state.word) - 1), *shift2);
}

// A shift2 that is passed down from the student's own value for the parent.
Items shift2_follows(const Input& input, const Table& own, int row, int column) {
  if (row == 0 || column != shift2_column) return {};
  const CwTrie trie = right_trie(input);
  const CwState& state = trie.states[row];
  const std::optional<int> inherited =
      number_at(own, state_label(trie.states[state.parent].word), shift2_column);
  if (!inherited) return {};
  return {nearest_final(trie, state, *inherited)};
}

int trie_states(const Input& input) {
  const CwTrie trie = right_trie(input);
  const int windows = windows_of(cw_search(trie, input.word("text")));
  if (input.patterns().words.size() < 2 || windows < 4 || windows > 8) return 0;
  return static_cast<int>(trie.states.size());
}

}  // namespace

Worksheet worksheet() {
  const TableForm states_form{.key = "states",
                              .layout = TableForm::Layout::Grid,
                              .label_key = "word",
                              .follows = shift2_follows};
  return {.instructions = saying(
              "Write shift1 and shift2 for each state of Commentz-Walter's trie, and the table "
              "char. Then search the text. List every window by the position of its right end, "
              "counted from 1, and every match by its end and its pattern, as in: 3 acb, 6 aba. "
              "Write - for none."),
          .questions = {table_question("states", shifts_part, 2, states_form),
                        table_question("char", char_part, 1, {.key = "char"}),
                        search_question(searching_part, 2, true, window_shift)},
          .size = trie_states,
          .size_unit = "states in the trie",
          .usual_size = {8, 10}};
}

}  // namespace trellis::grader::commentz_walter_entry
