#include "paper/dfa_questions.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "formats/unicode.hpp"
#include "judge/judges.hpp"
#include "trellis/automata/equivalence.hpp"
#include "trellis/regex/derivative.hpp"

namespace trellis::grader {
namespace {

std::string derivative_dfa_form(const Input& input, const Answer& right, bool filled) {
  const Word columns = input.expression().alphabet + regex_column;
  if (!filled) return blank_dfa_form(columns, 4);
  const auto& [dfa, regexes] = std::get<DerivativeDfa>(right);
  TransitionTable table = as_table(numbered(as_nfa(dfa)));
  table.columns = columns;
  for (State state = 0; state < dfa.size(); ++state)
    table.rows[state].cells[regex_column] = regex_phrase(regexes[state]);
  return table_text(table, TableStyle::Markdown);
}

// The states are the table's rows, in its order.
DerivativeDfa read_derivative_dfa(const TransitionTable& table, const Expression& task,
                                  const Sheet& sheet) {
  const Automaton automaton = resolve(table, sheet);
  std::vector<State> row_of(table.rows.size());
  for (State row = 0; row < std::ssize(table.rows); ++row) {
    const std::string name = to_utf8(to_word(unquoted(table.rows[row].name), {}));
    row_of[std::ranges::find(automaton.names, name) - automaton.names.begin()] = row;
  }
  DerivativeDfa own{Dfa(task.alphabet), {}};
  own.dfa.set_start(static_cast<State>(table.start));
  for (const TransitionRow& row : table.rows) {
    own.dfa.add_state(row.final);
    if (row.cell(regex_column).empty()) {
      throw InputError(sheet.at(row.line),
                       fmt::format("state {} has no regex; write it in a column 'regex', or in "
                                   "JFLAP as the state's label",
                                   in_quotes(row.name)));
    }
    own.labels.push_back(typed_regex(row.cell(regex_column), {task.alphabet}, sheet.at(row.line)));
  }
  for (State state = 0; state < automaton.nfa.size(); ++state) {
    for (const auto& [symbol, targets] : automaton.nfa.next[state]) {
      if (targets.size() > 1)
        throw InputError(sheet.at(table.rows[row_of[state]].line),
                         "a cell here has several states; a DFA has one");
      own.dfa.set_next(row_of[state], symbol, row_of[*targets.begin()]);
    }
  }
  return own;
}

Marking mark_derivative_dfa(const Asked& asked, Sheet& sheet) {
  const Expression& task = asked.input.expression();
  const TransitionTable table = read_dfa_table(sheet, task.alphabet);
  if (table.rows.empty()) return {};
  const auto& right = std::get<DerivativeDfa>(asked.right);
  const DerivativeDfa own = read_derivative_dfa(table, task, sheet);
  const int width = length(task.alphabet);
  // The right DFA need not be minimal, nor have its dead state.
  Marking marking{
      .answer = own, .as_read = typed_figure(table), .due = (right.dfa.size() - 1) * (width + 1)};
  const auto same = [&](const Regex& a, const Regex& b) {
    return !same_language(asked.input, a, b);
  };

  const State start = own.dfa.start();
  marking.count(
      same(task.regex, own.labels[start]), false,
      {sheet.at(table.rows[start].line), "the start state's regex",
       should_be(regex_phrase(task.regex), regex_phrase(own.labels[start])), start + 1, width + 1});
  std::vector<State> reached{start};
  std::vector<std::pair<State, Regex>> faults;  // a state's wrong regex shows at each edge into it
  for (std::size_t i = 0; i < reached.size(); ++i) {
    const State from = reached[i];
    const TransitionRow& row = table.rows[from];
    marking.count(row.final == own.labels[from].nullable(), false,
                  {sheet.at(row.line), "state " + row.name,
                   row.final ? "should not be final" : "should be final", from + 1, 0});
    for (int column = 0; column < width; ++column) {
      const Symbol symbol = task.alphabet[column];
      const State to = own.dfa.next(from, symbol);
      const Regex due = derivative(own.labels[from], {&symbol, 1});
      const Regex given = to == nowhere ? Regex() : own.labels[to];
      const bool is_right = same(due, given);
      const bool is_known = !is_right && std::ranges::any_of(faults, [&](const auto& fault) {
        return fault.first == to && same(fault.second, due);
      });
      marking.count(
          is_right, is_known,
          {sheet.at(row.line),
           fmt::format("the regex to which state {} leads on {}", row.name, symbol_text(symbol)),
           should_be(regex_phrase(due), regex_phrase(given)), from + 1, column + 1});
      if (to == nowhere) continue;
      if (!is_right) faults.emplace_back(to, due);
      if (std::ranges::count(reached, to) == 0) reached.push_back(to);
    }
  }
  add_witness(right.dfa, own.dfa, marking);
  return marking;
}

}  // namespace

TransitionTable read_dfa_table(Sheet& sheet, const Word& alphabet) {
  TransitionTable table;
  if (sheet.format() == Sheet::Format::Text) {
    table = read_transition_table(sheet);
  } else {
    // YAML has no column for it, so there the regexes are a map of their own.
    const Data* regexes =
        sheet.format() == Sheet::Format::Yaml ? sheet.yaml().find("regexes") : nullptr;
    const std::optional<Drawing> drawing = read_drawing(sheet, {alphabet});
    if (!drawing) return {};
    table = as_table(drawing->automaton);
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
      const Data* regex = regexes != nullptr ? regexes->find(drawing->automaton.names[i]) : nullptr;
      if (i < drawing->labels.size()) table.rows[i].cells[regex_column] = drawing->labels[i];
      if (regex != nullptr) table.rows[i].cells[regex_column] = regex->text();
    }
  }
  constexpr std::size_t max_rows = 500;
  if (table.rows.size() > max_rows)
    throw InputError(sheet.at(0), "the table has more than 500 rows");
  for (const TransitionRow& row : table.rows) {
    for (const auto& [column, cell] : row.cells) {
      if (column == regex_column || alphabet.find(column) != Word::npos || means_nothing(cell))
        continue;
      throw InputError(
          sheet.at(row.line),
          fmt::format("this DFA has no column {}; its alphabet is {}",
                      column == epsilon_column ? "ε" : symbol_text(column), word_text(alphabet)));
    }
  }
  table.columns =
      table.columns.find(regex_column) == Word::npos && sheet.format() == Sheet::Format::Text
          ? alphabet
          : alphabet + regex_column;
  for (TransitionRow& row : table.rows) {
    std::erase_if(row.cells,
                  [&](const auto& cell) { return table.columns.find(cell.first) == Word::npos; });
  }
  return table;
}

Figure typed_figure(const TransitionTable& table) {
  Figure figure{.has_header = true, .rows = {{Cell{}}}};
  for (const Symbol column : table.columns)
    figure.rows[0].push_back({column == regex_column ? "regex" : symbol_text(column)});
  for (std::size_t i = 0; i < table.rows.size(); ++i) {
    const TransitionRow& row = table.rows[i];
    figure.rows.push_back({{marked_name(row.name, i == table.start, row.final)}});
    for (const Symbol column : table.columns)
      figure.rows.back().push_back({row.cell(column).empty() ? "-" : row.cell(column)});
  }
  return figure;
}

void add_witness(const Dfa& right, const Dfa& given, Marking& marking) {
  if (const std::optional<Word> word = shortest_difference(right, given)) {
    marking.remarks.emplace_back(Paragraph{misjudged_sentence(*word, given.accepts(*word))});
  }
}

std::string blank_dfa_form(const Word& columns, int rows) {
  std::string form = table_text(TransitionTable{columns}, TableStyle::Markdown);
  std::string row = lines_of(form).back();
  std::ranges::replace(row, '-', ' ');
  for (int i = 0; i < rows; ++i) form += row + '\n';
  return form;
}

Question derivative_dfa_question(std::string function) {
  return {"table",
          std::move(function),
          1,
          [](const Input&) { return transition_table_keys(); },
          derivative_dfa_form,
          mark_derivative_dfa};
}

}  // namespace trellis::grader
