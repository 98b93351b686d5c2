#include "intake/sheet_notes.hpp"

#include <fmt/format.h>
#include <cmath>
#include "formats/tokens.hpp"

namespace trellis::grader {
namespace {

// Each system puts a number of its own after the title.
std::string title_in(const std::string& heading, System system) {
  return lower_case(
      heading.substr(0, system == System::Canvas ? heading.rfind(" (") : heading.rfind(" [")));
}

// 0 if it is not told. Blackboard's heading has it, as in [Total Pts: 100 Score].
double points_of(const Roster& sheet, std::size_t column) {
  const std::string& heading = sheet.header[column];
  const std::size_t bracket = heading.rfind('[');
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
      remarks.push_back({Remark::Kind::Flag,
                         fmt::format("the column {} is out of {}, but the marks are out of {}; "
                                     "change one of the two before you import",
                                     in_quotes(heading), number_text(there), number_text(points))});
    }
    return heading;
  }
  remarks.push_back(
      {Remark::Kind::Flag, fmt::format("the sheet has no column {}, so importing would make a new "
                                       "one; name yours in the assignment's 'gradebook_column'",
                                       in_quotes(name))});
  return name;
}

std::map<std::string, Moment> extensions_in(const Roster& sheet, Remarks& remarks) {
  constexpr std::string_view lead = "Extension granted until:";
  std::map<std::string, Moment> extensions;
  for (std::size_t i = 0; i < sheet.rows.size(); ++i) {
    for (const std::string& cell : sheet.rows[i]) {
      const std::size_t at = cell.find(lead);
      if (at == std::string::npos) continue;
      const std::string rest = cell.substr(at + lead.size());
      if (const std::optional<Moment> until =
              parse_moment(trimmed(rest.substr(0, rest.find(" -"))))) {
        extensions[sheet.students[i].id] = *until;
      } else {
        remarks.push_back(
            {Remark::Kind::Flag,
             fmt::format("the extension of {} cannot be read; give it in the overrides",
                         sheet.students[i].name)});
      }
    }
  }
  return extensions;
}

}  // namespace trellis::grader
