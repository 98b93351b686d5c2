#include <algorithm>

#include "catalogue/search/buczilowski/entry.hpp"
#include "questions/table_question.hpp"

namespace trellis::grader::buczilowski_entry {

std::vector<MissingTransition> missing_transitions(const Dfa& dfa) {
  const Word columns = dfa.alphabet() + other_symbol;
  std::vector<MissingTransition> cells;
  for (State state = 0; state < dfa.size(); ++state) {
    for (int column = 0; column < length(columns); ++column) {
      if (dfa.next(state, columns[column]) == nowhere)
        cells.push_back({state, column, columns[column]});
    }
  }
  return cells;
}

int column_of(const Dfa& dfa, Symbol symbol) {
  return static_cast<int>(std::min(dfa.alphabet().find(symbol), dfa.alphabet().size()));
}

void set_shift(BucTable& table, const MissingTransition& cell, int shift) {
  ShiftTable& row = table.shifts[cell.state];
  (cell.symbol == other_symbol ? row.other : row.own[cell.symbol]) = shift;
}

Table shifts_answer(const BucTable& table) {
  Table answer{"the shift of state {0} on {1}", {}};
  for (const Symbol symbol : table.dfa.alphabet() + other_symbol)
    answer.columns.push_back(symbol_text(symbol));
  for (State state = 0; state < table.dfa.size(); ++state)
    answer.rows.push_back({std::to_string(state), Items(answer.columns.size(), "-")});
  for (const auto& [state, column, symbol] : missing_transitions(table.dfa))
    answer.rows[state].cells[column] = table.shifts[state][symbol];
  return answer;
}

std::optional<int> shift_in(const Answer& answer, State state, int column) {
  return number_at(answer, std::to_string(state), column);
}

}  // namespace trellis::grader::buczilowski_entry
