#include "report/gradebooks.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <map>
#include "feedback/text.hpp"
#include "formats/csv.hpp"
#include "formats/tokens.hpp"
#include "formats/unicode.hpp"
#include "report/records.hpp"

namespace trellis::grader {
namespace {

std::string cell_under(const Gradebook& sheet, const Strings& row, std::string_view heading) {
  const auto column =
      static_cast<std::size_t>(std::ranges::find(sheet.header, heading) - sheet.header.begin());
  return column < sheet.header.size() && column < row.size() ? row[column] : "";
}

std::string canvas_csv(const ClassResult& result) {
  const Gradebook& sheet = result.gradebook;
  const Strings headings{"Student", "ID", "SIS User ID", "SIS Login ID", "Section"};
  std::map<std::string, Strings> listed;
  for (const Strings& row : sheet.rows) listed[trimmed(cell_under(sheet, row, "ID"))] = row;
  std::vector<Strings> rows{
      headings, {"Points Possible", "", "", "", "", number_text(result.students[0].max_score())}};
  rows[0].push_back(defused(sheet.column));
  for (const StudentResult& student : result.students) {
    if (student.system_id.empty()) continue;
    Strings& row = rows.emplace_back();
    for (const std::string& heading : headings)
      row.push_back(defused(cell_under(sheet, listed[student.system_id], heading)));
    if (row[0].empty()) row[0] = defused(printable(student.name));
    row[1] = student.system_id;
    const bool is_excused = cell_under(sheet, listed[student.system_id], sheet.column) == "EX";
    row.push_back(is_excused ? "EX" : mark_text(student.score()));
  }
  return csv_text(rows);
}

std::string blackboard_csv(const ClassResult& result) {
  std::vector<Strings> rows{{"Username", defused(result.gradebook.column)}};
  for (const StudentResult& student : result.students) {
    if (!student.system_id.empty())
      rows.push_back({defused(printable(student.system_id)), mark_text(student.score())});
  }
  return csv_text(rows);
}

// 100.00 or 100,00; or 100, if a spreadsheet has saved it.
std::optional<double> maximum_in(const std::string& cell) {
  const std::string text = replace_all(trimmed(cell), ",", ".");
  char* end = nullptr;
  const double maximum = std::strtod(text.c_str(), &end);
  return *end == '\0' && maximum > 0 && maximum < 1e9 ? std::optional(maximum) : std::nullopt;
}

// Moodle shows it as HTML.
std::string comment_for(const StudentResult& student, Disclosure level) {
  std::string text;
  for (const TaskResult& task : student.tasks) text += shortened(task_text(task, level, {}), 8000);
  return "<pre>" +
         replace_all(replace_all(replace_all(text, "&", "&amp;"), "<", "&lt;"), ">", "&gt;") +
         "</pre>";
}

std::string moodle_csv(const ClassResult& result) {
  const auto [grade, feedback] = moodle_columns(result.gradebook, {});
  std::map<std::string, const StudentResult*> students;
  for (const StudentResult& student : result.students) students[student.system_id] = &student;
  std::vector<Strings> rows{result.gradebook.header};
  for (Strings row : result.gradebook.rows) {
    row.resize(rows[0].size());
    const std::string identifier = trimmed(row[0]);
    const StudentResult* student =
        students[identifier.substr(identifier.find_last_not_of("0123456789") + 1)];
    for (std::string& cell : row) cell = cell == "-" ? cell : defused(cell);
    if (student != nullptr && student->score()) {
      const std::string& maximum = row[grade + 1];
      const double share = student->max_score() > 0 ? *student->score() / student->max_score() : 0;
      row[grade] = replace_all(fmt::format("{:.2f}", share * maximum_in(maximum).value_or(0)), ".",
                               maximum.find(',') == std::string::npos ? "." : ",");
      if (feedback) row[*feedback] = comment_for(*student, result.feedback);
    }
    rows.push_back(row);
  }
  return csv_text(rows);
}

}  // namespace

// The order is: …, grade, maximum, whether it can be changed, two times, and last the comments.
MoodleColumns moodle_columns(const Gradebook& sheet, const Place& place) {
  const auto all_under = [&](std::size_t column, const auto& holds) {
    return std::ranges::all_of(sheet.rows, [&](const Strings& row) {
      return holds(column < row.size() ? row[column] : "");
    });
  };
  const auto named = [&](std::string_view heading) {
    return static_cast<std::size_t>(
        std::ranges::find_if(sheet.header,
                             [&](const std::string& each) { return lower_case(each) == heading; }) -
        sheet.header.begin());
  };
  const std::size_t width = sheet.header.size();
  std::size_t maximum = named("maximum grade");
  for (std::size_t column = width - 1; maximum == width && column > 2; --column) {
    if (all_under(column, [&](const std::string& cell) {
          return maximum_in(cell) && cell.find_first_of(".,") != std::string::npos &&
                 cell == sheet.rows[0][column];
        }))
      maximum = column;
  }
  if (maximum == width || maximum == 0 ||
      !all_under(maximum, [](const std::string& cell) { return maximum_in(cell).has_value(); }))
    throw InputError(place,
                     "this worksheet has no maximum grade; in Moodle, grade the assignment by "
                     "points, and download it again");
  MoodleColumns columns{maximum - 1};
  const bool last_is_a_time =
      !all_under(width - 1, [](const std::string& cell) { return cell != "-"; });
  if (named("feedback comments") < width) {
    columns.feedback = named("feedback comments");
  } else if (named("maximum grade") == width && width >= maximum + 5 && !last_is_a_time) {
    columns.feedback = width - 1;
  }
  return columns;
}

std::optional<NamedText> gradebook_file(const ClassResult& result) {
  if (result.gradebook.system == System::Canvas) return NamedText{"canvas.csv", canvas_csv(result)};
  if (result.gradebook.system == System::Blackboard)
    return NamedText{"blackboard.csv", blackboard_csv(result)};
  if (result.gradebook.system == System::Moodle && !result.gradebook.rows.empty())
    return NamedText{"moodle.csv", moodle_csv(result)};
  return std::nullopt;
}

}  // namespace trellis::grader
