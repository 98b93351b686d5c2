#include "intake/sheet_notes.hpp"

#include <fmt/format.h>
#include <cmath>
#include "formats/tokens.hpp"
#include "intake/moodle_sheet.hpp"

namespace trellis::grader {
namespace {

constexpr std::string_view brightspace_suffix = " Points Grade";

// Each system puts something of its own after the title.
std::string title_in(const std::string& heading, System system) {
  const std::string_view other = system == System::Canvas ? " (" : " [";
  return lower_case(
      heading.substr(0, heading.rfind(system == System::Brightspace ? brightspace_suffix : other)));
}

// 0 if it is not told. A heading may have it, as [Total Pts: 100 Score] or <Numeric MaxPoints:100>.
double points_of(const Roster& sheet, std::size_t column) {
  const std::string& heading = sheet.header[column];
  const std::size_t bracket = heading.find_last_of("[<");
  const std::string text =
      sheet.system == System::Canvas
          ? cell_at(sheet.points, column)
          : heading.substr(std::min(heading.find_first_of("0123456789", bracket), heading.size()));
  return std::strtod(replace_all(text, ",", ".").c_str(), nullptr);
}

}  // namespace

std::string column_for(const Roster& sheet, const std::string& name, double points,
                       Remarks& remarks) {
  for (std::size_t column = 0; column < sheet.header.size(); ++column) {
    const std::string& heading = sheet.header[column];
    if (heading != name && title_in(heading, sheet.system) != lower_case(name)) continue;
    if (const double there = points_of(sheet, column);
        there > 0 && std::abs(there - points) > 0.001) {
      remarks.push_back(
          flag(Concern::Class,
               fmt::format("the column {} is out of {}, but the marks are out of {}; change one of "
                           "the two before you import",
                           in_quotes(heading), number_text(there), number_text(points))));
    }
    return heading;
  }
  remarks.push_back(
      flag(Concern::Class, fmt::format("the sheet has no column {}, so importing would make a new "
                                       "one; name yours in the assignment's 'gradebook_column'",
                                       in_quotes(name))));
  return sheet.system == System::Brightspace ? name + std::string(brightspace_suffix) : name;
}

void add_extensions(Roster& sheet, Remarks& remarks) {
  if (sheet.system != System::Moodle) return;
  const MoodleColumns columns = moodle_columns(sheet.header, sheet.rows);
  for (std::size_t i = 0; i < sheet.rows.size(); ++i) {
    Student& student = sheet.students[i];
    const std::string extension = extension_in(sheet.rows[i], columns);
    const std::optional<TypedTime> until = parse_time(extension);
    if (until && (!student.due || student.due->shown < until->shown)) student.due = until;
    const bool is_due_unread = !student.due && !means_nothing(cell_at(sheet.rows[i], columns.due));
    if ((!extension.empty() && !until) || (is_due_unread && student.submitted))
      remarks.push_back(
          flag(Concern::Lateness,
               fmt::format("the extension of {} cannot be read; give it in the overrides",
                           student.name.empty() ? student.id : student.name)));
  }
}

}  // namespace trellis::grader
