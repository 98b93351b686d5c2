#include "assignment/hand_marks.hpp"

#include <fmt/format.h>

#include <cmath>
#include <set>

#include "formats/tokens.hpp"
#include "formats/unicode.hpp"
#include "intake/directory.hpp"
#include "intake/tables.hpp"

namespace trellis::grader {
namespace {

bool has_mark_columns(const CsvRows& rows) {
  const auto has = [&](const char* name) { return column_of(rows[0].cells, {name}) != npos; };
  return !rows.empty() && has("id") && has("task") && has("mark");
}

CsvRows mark_rows(const fs::path& file) {
  CsvRows rows = table_rows(table_file_text(file, has_mark_columns), file, has_mark_columns, false);
  if (!has_mark_columns(rows))
    throw InputError({file, 1}, "the first row has to name the columns 'id', 'task' and 'mark'");
  return rows;
}

// Without the ' that keeps a spreadsheet from taking it for a formula.
std::string key_cell(const CsvRows& rows, const CsvRow& row, const char* heading) {
  const std::string cell = cell_at(row.cells, column_of(rows[0].cells, {heading}));
  return cell.size() > 1 && defused(cell.substr(1)) == cell ? cell.substr(1) : cell;
}

ManualMark mark_in(const std::string& cell, const Task& task, const Place& place) {
  if (cell.empty()) return {0, "", Decision::None};
  if (is_among(lower_case(cell), {"ex", "excused"})) return {0, "", Decision::Excused};
  const std::optional<double> score = number_in(cell);
  if (!score || *score < 0 || *score > task.points) {
    throw InputError(place,
                     fmt::format("{} is no mark for {}; write a number from 0 to {}, or 'excused'",
                                 in_quotes(cell), task.id, number_text(task.points)));
  }
  return {std::round(*score * 100) / 100, "", Decision::ByHand};
}

}  // namespace

std::string as_a_spreadsheet_keeps(const std::string& id) {
  const bool is_number = !id.empty() && id.find_first_not_of("0123456789") == npos;
  return is_number ? id.substr(std::min(id.find_first_not_of('0'), id.size() - 1)) : id;
}

std::vector<HandMark> read_hand_marks(const fs::path& file, const Assignment& assignment) {
  const CsvRows rows = mark_rows(file);
  Strings ids;
  for (const Task& task : assignment.tasks) ids.push_back(as_a_spreadsheet_keeps(task.id));
  std::vector<HandMark> marks;
  for (std::size_t i = 1; i < rows.size(); ++i) {
    const Place place{file, rows[i].line};
    const std::string typed = key_cell(rows, rows[i], "mark");
    const std::string comment = key_cell(rows, rows[i], "comment");
    if (typed.empty() && comment.empty()) continue;
    // The same folder may have had last week's report.
    if (const std::string title = key_cell(rows, rows[i], "assignment");
        !title.empty() && bare_name(title) != bare_name(printable(assignment.title))) {
      throw InputError(place, fmt::format("this mark is for {}, and the assignment is {}; move the "
                                          "file away, or empty that column",
                                          in_quotes(title), in_quotes(assignment.title)));
    }
    const Task& task =
        assignment.tasks[Data(as_a_spreadsheet_keeps(key_cell(rows, rows[i], "task")))
                             .located(place)
                             .choice(ids)];
    marks.push_back(
        {Data(key_cell(rows, rows[i], "id")).located(place), task.id, mark_in(typed, task, place)});
    marks.back().mark.reason = comment;
  }
  return marks;
}

void prepare_hand_marks(const fs::path& file, const std::string& title,
                        const std::vector<MarkWanted>& wanted) {
  if (wanted.empty()) return;
  const CsvRows old =
      fs::exists(file)
          ? mark_rows(file)
          : CsvRows{{1, {"id", "name", "task", "out of", "mark", "comment", "file", "assignment"}}};
  std::vector<Strings> rows;
  std::set<std::pair<std::string, std::string>> listed;
  const auto is_new = [&](const std::string& student, const std::string& task) {
    return listed.emplace(as_a_spreadsheet_keeps(student), as_a_spreadsheet_keeps(task)).second;
  };
  for (const CsvRow& row : old) {
    rows.push_back(row.cells);
    is_new(key_cell(old, row, "id"), key_cell(old, row, "task"));
  }
  for (const MarkWanted& each : wanted) {
    if (!is_new(printable(each.student), each.task)) continue;
    Strings& row = rows.emplace_back(old[0].cells.size());
    for (const auto& [heading, text] : {std::pair("id", each.student),
                                        {"name", each.name},
                                        {"task", each.task},
                                        {"out of", number_text(each.points)},
                                        {"file", each.file},
                                        {"assignment", title}}) {
      if (const std::size_t column = column_of(old[0].cells, {heading}); column != npos)
        row[column] = defused(printable(text));
    }
  }
  if (rows.size() > old.size()) write_file(file, csv_text(rows));
}

}  // namespace trellis::grader
