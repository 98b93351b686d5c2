#include "questions/table_question.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/grid.hpp"
#include "formats/unicode.hpp"
#include "questions/sets.hpp"

namespace trellis::grader {
namespace {

// With `other` as one more row.
std::vector<Table::Row> all_rows(const Table& table) {
  std::vector<Table::Row> rows = table.rows;
  if (table.other) rows.push_back({"other", *table.other});
  return rows;
}

std::string form_label(const TableForm& form, const std::string& label) {
  const bool is_matrix = form.layout == TableForm::Layout::Matrix;
  if (is_matrix ? label == "0" : unquoted(label).empty()) return "ε";
  const std::string name = unquoted(is_matrix ? label.substr(label.find(':') + 1) : label);
  return name == "F" ? name : quoted_if_needed(name);
}

std::string cell_text(const TableForm& form, const Item& cell) {
  return cell == form.nothing && !cell.is_blank() ? "-" : cell.text();
}

std::string form_text(const TableForm& form, const Input& input, const Table& right, bool filled) {
  const bool is_list = form.layout == TableForm::Layout::List;
  std::vector<Strings> rows{{""}};
  for (const std::string& column : right.columns) {
    rows[0].push_back(form.layout == TableForm::Layout::Matrix || is_quoted(column)
                          ? form_label(form, column)
                          : column);
  }
  for (const auto& [label, cells] : all_rows(right)) {
    rows.push_back({form_label(form, label) + (is_list ? ":" : "")});
    for (const Item& cell : cells) rows.back().push_back(filled ? cell_text(form, cell) : "");
    if (form.remark)
      rows.back().push_back("# " + form.remark(input, static_cast<int>(rows.size()) - 2));
  }
  if (is_list) rows.erase(rows.begin());
  if (rows.empty()) return "";
  // Bars keep a blank cell in its column however the numbers are typed in.
  return (is_list ? "# " + form.key + "\n" : "") +
         table_text(rows, is_list ? TableStyle::Aligned : TableStyle::Markdown);
}

Item plain_cell(const std::string& cell, const TableForm& form) {
  if (form.cells == TableForm::Cells::Bits) return join(items_of(cell), "");
  const bool is_words = form.cells == TableForm::Cells::Words;
  if (const std::optional<int> number = whole_number(cell); number && !is_words) return *number;
  const bool is_nothing =
      means_nothing(cell) || (!is_words && is_among(lower_case(cell), {"null", "x"}));
  if (is_nothing && !form.nothing.is_blank()) return form.nothing;
  if (!is_words) return cell;
  std::set<Word> words;
  for (const std::string& item : items_of(cell)) {
    words.insert(means_epsilon(item) || item == "root" ? Word() : to_word(unquoted(item), {}));
  }
  return words_cell({words.begin(), words.end()});
}

struct ReadRow {
  int line = 0;
  std::string label;
  Items cells{};
};

// Each cell as an item of the table's kind, if it is one. No rows if nothing at all was filled in.
std::vector<ReadRow> read_cells(const std::vector<TypedRow>& rows, const TableForm& form,
                                const Input& input, const AnswerSheet& sheet) {
  Strings all;
  for (const TypedRow& row : rows) all.insert(all.end(), row.cells.begin(), row.cells.end());
  if (std::ranges::all_of(all, &std::string::empty)) return {};
  std::optional<SetReader> sets;
  if (form.cells == TableForm::Cells::Sets) sets.emplace(input.automaton(), all);
  const auto is_set = [&](const TypedRow& row) {
    return !row.cells[0].empty() && sets->read(row.cells[0], sheet.at(row.line));
  };
  if (sets && std::ranges::none_of(rows, is_set)) {
    throw InputError(sheet.at(rows[0].line),
                     "no cell here is a set of the automaton's states, which are " +
                         shortened(join(input.automaton().names), 200));
  }
  std::vector<ReadRow> read;
  for (const TypedRow& row : rows) {
    read.push_back({row.line, row.label});
    for (const std::string& cell : row.cells) {
      if (sets && !cell.empty()) {
        const std::optional<StateSet> states = sets->read(cell, sheet.at(row.line));
        read.back().cells.push_back(states ? set_item(input.automaton(), *states) : cell);
      } else {
        read.back().cells.push_back(plain_cell(cell, form));
      }
    }
  }
  return read;
}

class TableMarker {
 public:
  TableMarker(const TableForm& form, const Asked& asked, const AnswerSheet& sheet,
              const std::vector<ReadRow>& rows)
      : form_(form),
        input_(asked.input),
        right_(std::get<Table>(asked.right)),
        sheet_(sheet),
        own_(right_) {
    for (const ReadRow& row : rows) {
      if (const auto [earlier, is_new] = typed_.emplace(row.label, row); !is_new) {
        throw InputError(sheet.at(row.line),
                         fmt::format("the row {} stands on line {} too; keep one of the two",
                                     in_quotes(row.label), earlier->second.line));
      }
    }
    if (own_.other && typed_.contains("other")) own_.other = typed_.at("other").cells;
    for (Table::Row& row : own_.rows) {
      const bool may_be_absent = row.cells == right_.other;
      row.cells = typed_.contains(row.label) ? typed_.at(row.label).cells
                  : may_be_absent            ? *own_.other
                                             : Items(row.cells.size());
    }
  }

  Marking marking() {
    const std::vector<Table::Row> right_rows = all_rows(right_);
    const std::vector<Table::Row> own_rows = all_rows(own_);
    for (int row = 0; row < std::ssize(right_rows); ++row)
      mark_row(row, right_rows[row], own_rows[row].cells);
    for (const auto& [label, row] : typed_) {
      if (row.cells == own_.other || std::ranges::count(right_rows, label, &Table::Row::label) > 0)
        continue;
      marking_.count(
          false, false,
          {sheet_.at(row.line), "the row " + in_quotes(label), "does not belong in this table"});
    }
    marking_.as_read = answer_figure(own_, input_);
    marking_.answer = own_;
    return marking_;
  }

 private:
  // One value all over the table is no work that could be carried.
  [[nodiscard]] bool is_all_alike() const {
    return std::ranges::all_of(
        own_.rows, [&](const Table::Row& row) { return row.cells == own_.rows.front().cells; });
  }

  [[nodiscard]] bool repeats_its_predecessor(const Table& table, int row) const {
    return form_.follows && form_.layout == TableForm::Layout::List && row > 0 &&
           row < std::ssize(table.rows) && table.rows[row].cells == table.rows[row - 1].cells;
  }

  // Nor is it work to write one set again and again, though a large one may well follow from
  // itself.
  [[nodiscard]] bool just_repeats(int row) const {
    return repeats_its_predecessor(own_, row) && repeats_its_predecessor(own_, row - 1) &&
           !repeats_its_predecessor(right_, row);
  }

  // After a slip has left no state, there is no work left that could be right or wrong.
  [[nodiscard]] bool has_died_out(int row) const {
    if (!repeats_its_predecessor(own_, row) || !form_.is_a_run) return false;
    const Item& cell = own_.rows[row].cells[0];
    return cell.members() == StateSet{} ||
           (!cell.is_blank() && cell.text().find_first_not_of('0') == npos);
  }

  [[nodiscard]] bool has_two_values() const {
    std::set<std::string> values{form_.nothing.text()};
    for (const Table::Row& row : own_.rows) {
      for (const Item& cell : row.cells) values.insert(cell.text());
    }
    return values.size() > 2;
  }

  void mark_row(int row, const Table::Row& right, const Items& own) {
    const auto typed = typed_.find(right.label);
    if (typed == typed_.end() && right.cells == right_.other) return;
    for (int column = 0; column < std::ssize(own); ++column) {
      const bool is_right = own[column] == right.cells[column];
      if (is_right && own[column] == form_.nothing)
        continue;  // a blank that is right earns nothing
      if (!is_right && has_died_out(row)) {
        marking_.due = static_cast<int>(right_.rows.size());
        continue;
      }
      const bool follows =
          !is_right && !just_repeats(row) && !own[column].is_blank() && form_.follows &&
          !is_all_alike() &&
          std::ranges::count(form_.follows(input_, own_, row, column), own[column]) > 0;
      marking_.count(
          is_right, follows,
          {sheet_.at(typed == typed_.end() ? 0 : typed->second.line),
           fmt::format(fmt::runtime(right_.cell_name), right.label, right_.columns[column]),
           should_be(cell_text(form_, right.cells[column]), own[column].text()), row + 1,
           column + 1});
      if (!is_right && form_.is_half_right != nullptr && has_two_values() &&
          form_.is_half_right(right.cells[column], own[column]))
        ++marking_.half_right;
    }
  }

  const TableForm& form_;
  const Input& input_;
  const Table& right_;
  const AnswerSheet& sheet_;
  std::map<std::string, ReadRow> typed_;
  Table own_;
  Marking marking_;
};

Marking mark_table(const TableForm& form, const Asked& asked, AnswerSheet& sheet) {
  const std::vector<ReadRow> rows =
      read_cells(read_rows(sheet, form, std::get<Table>(asked.right)), form, asked.input, sheet);
  return rows.empty() ? Marking{} : TableMarker(form, asked, sheet, rows).marking();
}

// It is read as the right table would be if that were turned, and then turned back.
std::optional<Marking> mark_transposed(const TableForm& form, const Asked& asked,
                                       AnswerSheet& sheet) {
  const auto& right = std::get<Table>(asked.right);
  const Table turned = transposed(right);
  const std::vector<ReadRow> typed =
      read_cells(read_rows(sheet, form, turned), form, asked.input, sheet);
  if (typed.empty()) return std::nullopt;
  std::vector<ReadRow> rows;
  for (std::size_t i = 0; i < turned.columns.size(); ++i) {
    ReadRow& row = rows.emplace_back(ReadRow{typed[0].line, turned.columns[i]});
    for (const std::string& column : right.columns) {
      const auto found = std::ranges::find_if(typed, [&](const ReadRow& each) {
        return each.label == column || lower_case(each.label) == form.column_prefix + column;
      });
      row.cells.push_back(found != typed.end() ? found->cells[i] : Item());
    }
  }
  return TableMarker(form, asked, sheet, rows).marking();
}

// It is read as the right table would be without its first row and column, which are then added.
std::optional<Marking> mark_without_border(const TableForm& form, const Asked& asked,
                                           AnswerSheet& sheet) {
  const auto& right = std::get<Table>(asked.right);
  if (right.rows.size() < 3 || right.columns.size() < 3) return std::nullopt;
  Table inner{right.cell_name,
              {right.columns.begin() + 1, right.columns.end()},
              {right.rows.begin() + 1, right.rows.end()}};
  for (Table::Row& row : inner.rows) row.cells.erase(row.cells.begin());
  std::vector<ReadRow> rows = read_cells(read_rows(sheet, form, inner), form, asked.input, sheet);
  if (rows.size() != inner.rows.size()) return std::nullopt;
  for (std::size_t i = 0; i < rows.size(); ++i)
    rows[i].cells.insert(rows[i].cells.begin(), right.rows[i + 1].cells[0]);
  rows.push_back({rows[0].line, right.rows[0].label, right.rows[0].cells});
  return TableMarker(form, asked, sheet, rows).marking();
}

// Where a table of numbers has its dashes can be read off the question.
std::vector<NamedText> guessed_tables(const TableForm& form, const Input& input,
                                      const Answer& answer) {
  const auto& right = std::get<Table>(answer);
  return usual_guesses(
      [&](const Input&, const Answer& guess, bool) {
        Table table = std::get<Table>(guess);
        for (std::size_t i = 0; i < table.rows.size() && form.cells == TableForm::Cells::Numbers;
             ++i) {
          for (std::size_t j = 0; j < right.columns.size(); ++j) {
            if (right.rows[i].cells[j] == form.nothing) table.rows[i].cells[j] = form.nothing;
          }
        }
        return form_text(form, input, table, true);
      },
      input, right);
}

}  // namespace

Question table_question(std::string name, const Part& part, double weight, const TableForm& form) {
  return {.name = std::move(name),
          .part = &part,
          .weight = weight,
          .keys = [](const Input&) { return EntryKeys{}; },
          .form =
              [form](const Input& input, const Answer& right, bool filled) {
                return form_text(form, input, std::get<Table>(right), filled);
              },
          .mark = [form](const Asked& asked,
                         AnswerSheet& sheet) { return mark_table(form, asked, sheet); },
          .mark_in =
              [form](Convention used, const Asked& asked, AnswerSheet& sheet) {
                if (used == Convention::NoFirstRow && form.layout == TableForm::Layout::Matrix)
                  return mark_without_border(form, asked, sheet);
                const bool can_be_turned =
                    used == Convention::Transposed && form.layout != TableForm::Layout::List;
                return can_be_turned ? mark_transposed(form, asked, sheet) : std::nullopt;
              },
          .guesses = [form](const Input& input,
                            const Answer& right) { return guessed_tables(form, input, right); }};
}

std::string words_cell(std::vector<Word> words) {
  std::sort(words.begin(), words.end());
  std::erase(words, Word());
  Strings items;
  for (const Word& word : words)
    items.push_back(word == U"root" ? "\"root\"" : quoted_if_needed(to_utf8(word)));
  return items.empty() ? "-" : join(items, ",");
}

std::optional<int> number_at(const Answer& answer, const std::string& label, std::size_t column) {
  const auto& table = std::get<Table>(answer);
  const auto row = std::ranges::find(table.rows, label, &Table::Row::label);
  if (row != table.rows.end()) return row->cells[column].number();
  return table.other ? (*table.other)[column].number() : std::nullopt;
}

}  // namespace trellis::grader
