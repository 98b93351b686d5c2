#include "report/moodle_import.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "formats/unicode.hpp"
#include "intake/moodle_sheet.hpp"
#include "intake/tables.hpp"

namespace trellis::grader {
namespace {

// Moodle shows a comment as HTML. Some of its databases take no character of four bytes.
std::string as_html(const std::string& text) {
  std::string html;
  for (std::size_t at = 0, size = 0; at < text.size(); at += size) {
    size = std::max<std::size_t>(character_size(std::string_view(text).substr(at)), 1);
    const std::string character = text.substr(at, size);
    if (size == 4) {
      html += fmt::format("&#{};", static_cast<unsigned>(to_word(character, {})[0]));
    } else if (const std::size_t sign = std::string_view("&<>\"").find(text[at]); sign != npos) {
      html += std::array{"&amp;", "&lt;", "&gt;", "&quot;"}[sign];
    } else {
      html += character;
    }
  }
  return html;
}

constexpr std::string_view opening = "Marked by Trellis";
constexpr std::string_view closing = "End of the marks by Trellis";

// What a person has written around the comment of an earlier import. A download may have lost the
// tags. The first release's comments began with the first task, and had no closing line.
std::string without_own_comment(std::string comment, const std::string& first_task) {
  for (const char* start : {"<pre>✓ ", "<pre>✗ ", "✓ ", "✗ "}) {
    if (comment.starts_with(start + first_task)) return "";
  }
  const std::size_t from = comment.find(opening);
  const std::size_t to = comment.rfind(closing);
  if (from < to && to != npos) comment.erase(from, to + closing.size() - from);
  return replace_all(comment, "<pre></pre>", "");
}

std::string comment_for(const StudentResult& student, const std::string& old, Disclosure level) {
  std::string text;
  for (const TaskResult& task : student.tasks) text += shortened(task_text(task, level, {}), 8000);
  if (student.bonus > 0)
    text +=
        printable(fmt::format("Bonus: {}. {}", number_text(student.bonus), student.bonus_reason));
  return fmt::format("{}<pre>{}\n\n{}\n{}</pre>", without_own_comment(old, student.tasks[0].id),
                     opening, as_html(text), closing);
}

// With the maximum's decimal mark, and at least as many decimals. Moodle skips a grade above it.
std::string grade_text(double grade, const std::string& maximum) {
  const std::size_t mark = maximum.find_first_of(".,");
  const std::size_t decimals = mark == npos ? 0 : maximum.size() - mark - 1;
  const std::string text = fmt::format("{:.{}f}", std::min(grade, number_in(maximum).value_or(0)),
                                       std::max<std::size_t>(decimals, 2));
  return maximum.find(',') == npos ? text : replace_all(text, ".", ",");
}

}  // namespace

std::vector<Strings> moodle_rows(const Gradebook& worksheet,
                                 const std::map<std::string, MoodleMark>& marks, Disclosure level) {
  const MoodleColumns columns = moodle_columns(worksheet.header, worksheet.rows);
  std::vector<Strings> rows{worksheet.header};
  for (Strings row : worksheet.rows) {
    row.resize(worksheet.header.size());
    if (const auto mark = marks.find(participant_in(cell_at(row, 0))); mark != marks.end()) {
      row[columns.maximum - 1] = grade_text(mark->second.grade, cell_at(row, columns.maximum));
      if (columns.feedback != npos)
        row[columns.feedback] = comment_for(*mark->second.student, row[columns.feedback], level);
    }
    for (std::size_t column = 0; column < row.size(); ++column) {
      if (column != columns.feedback && row[column] != "-") row[column] = defused(row[column]);
      // The import takes a backslash for an escape, and then refuses the whole file.
      row[column] = replace_all(row[column], "\\", "&#92;");
    }
    rows.push_back(std::move(row));
  }
  return rows;
}

}  // namespace trellis::grader
