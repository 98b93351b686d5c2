// An automaton as a table on paper: rows with marks, and cells that are still text.
#pragma once

#include "formats/grid.hpp"
#include "values/automaton.hpp"

namespace trellis::grader {

inline constexpr Symbol epsilon_column = other_symbol + 1;
inline constexpr Symbol regex_column = other_symbol + 2;  // what a state stands for

struct TransitionRow {
  int line = 0;
  std::string name;  // as typed, in quotes if it was
  bool final = false;
  std::map<Symbol, std::string> cells{};

  [[nodiscard]] std::string cell(Symbol column) const {
    return cells.contains(column) ? cells.at(column) : "";
  }
};

struct TransitionTable {
  Word columns;
  std::size_t start = 0;
  std::vector<TransitionRow> rows{};  // none on a sheet that was left blank
};

// The keys of the lines that may stand beside a table in place of its marks.
EntryKeys transition_table_keys();

// Takes the table out of a text sheet. With a task's `alphabet`, no other column is allowed.
// Throws InputError.
TransitionTable read_transition_table(AnswerSheet& sheet, const std::optional<Word>& alphabet);

// Gives each cell its meaning: the row of that name, or else a list of rows. Throws InputError if
// it can be both, or neither.
Automaton resolve(const TransitionTable& table, const AnswerSheet& sheet);

// Adds a row without transitions for a state that a cell names and that has none, with a note. If
// more than a few are missing, the table is more likely misread, and is left as it is.
void add_missing_rows(TransitionTable& table, AnswerSheet& sheet);
// The same for an automaton in YAML.
Data with_missing_rows(const Data& automaton, AnswerSheet& sheet);

// The reverse of resolve(), with quotes around every name that needs them.
TransitionTable as_table(const Automaton& automaton);

std::string table_text(const TransitionTable& table, TableStyle style = TableStyle::Aligned);

}  // namespace trellis::grader
