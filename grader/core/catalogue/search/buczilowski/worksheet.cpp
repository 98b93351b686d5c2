#include "catalogue/search/buczilowski/entry.hpp"
#include "catalogue/search/search_steps.hpp"
#include "questions/line_questions.hpp"
#include "questions/table_question.hpp"

namespace trellis::grader::buczilowski_entry {
namespace {

std::optional<int> window_shift(const Input& input, const TableOf& table_of, int window) {
  const Dfa dfa = right_table(input).dfa;
  const BucAttempt attempt = buc_attempt(dfa, input.word("text"), window);
  return shift_in(table_of(shifts_part), attempt.state, column_of(dfa, attempt.failing));
}

bool is_safe_but_short(const Item& right, const Item& own) {
  return own.number() >= 1 && own.number() < right.number();
}

int dfa_states(const Input& input) {
  const BucTable table = right_table(input);
  const int windows = windows_of(as_search(buc_search(table, input.word("text"))));
  int lead = 0;  // of the longer shifts over those by 1, which are safe without a thought
  for (const ShiftTable& shifts : table.shifts) {
    lead += shifts.other > 1 ? 1 : -1;
    for (const auto& [symbol, own] : shifts.own) lead += own > 1 ? 1 : -1;
  }
  return lead < 2 || table.lmin < 3 || windows < 4 || windows > 8 ? 0 : table.dfa.size();
}

SideBySide input_and_dfa(const Input& input) { return {input.figures()[0], dfa_figure(input)}; }

}  // namespace

Worksheet worksheet() {
  const std::string task =
      "For each state of this DFA and each symbol on which it has no transition, write the largest "
      "shift that can skip no match, and - in the other cells. Then search the text. ";
  const TableForm form{.key = "shift",
                       .layout = TableForm::Layout::Grid,
                       .nothing = "-",
                       .is_half_right = is_safe_but_short};
  return {.instructions = saying(task + how_to_write_a_search),
          .questions = {table_question("shift table", shifts_part, 3, form),
                        search_question(searching_part, 2, false, window_shift)},
          .size = dfa_states,
          .size_unit = "states of the DFA",
          .usual_size = {4, 5},
          .given = input_and_dfa};
}

}  // namespace trellis::grader::buczilowski_entry
