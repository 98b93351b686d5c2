// A table whose rows and columns are known beforehand: shifts, closures, distances.
#pragma once

#include "questions/question.hpp"

namespace trellis::grader {

struct TableForm {
  enum class Layout {
    List,    // one value for each label; down the page, or across it
    Grid,    // a header that names the columns, and labelled rows in any order
    Matrix,  // rows and columns by their order, with or without labels
  };
  enum class Cells { Numbers, Sets, Bits, Words };

  std::string key;  // in YAML, and in the corner of the form
  Layout layout = Layout::List;
  Cells cells = Cells::Numbers;
  Item nothing{};           // the value for which a dash or a blank stands, if there is one
  std::string label_key{};  // in YAML, the key of a row's label, if the rows may be a list of maps
  std::string column_prefix{};  // what may stand before a column's name, in lower case
  // What a cell comes to by the student's own other cells, in each way that it can.
  // `own` has the right table's rows.
  std::function<Items(const Input&, const Table& own, int row, int column)> follows{};
  std::function<std::string(const Input&, int row)> remark{};  // beside a row of the form
  bool (*is_half_right)(const Item& right, const Item& own) = nullptr;
  bool is_a_run = false;  // each row is a set of states that follows from the one before it
};

Question table_question(std::string name, const Part& part, double weight, const TableForm& form);

// A cell that holds words. The empty word counts as none, and none is a dash.
std::string words_cell(std::vector<Word> words);

// The number in a row of a Table, or else in the `other` row. Nothing if that cell holds none.
std::optional<int> number_at(const Answer& answer, const std::string& label,
                             std::size_t column = 0);

struct TypedRow {
  int line = 0;
  std::string label;  // that of the right table, "other", or else as it was typed
  Strings cells;      // as typed, in the order of the right table's columns
};

// Takes the table out of the sheet. Throws InputError.
std::vector<TypedRow> read_rows(AnswerSheet& sheet, const TableForm& form, const Table& right);

}  // namespace trellis::grader
