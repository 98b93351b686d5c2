#include "intake/class_lists.hpp"

#include <fmt/format.h>

#include "formats/error.hpp"
#include "intake/groups.hpp"
#include "intake/matching.hpp"
#include "intake/sheet_notes.hpp"

namespace trellis::grader {
namespace {

Roster roster_for(const std::string& file, Download& download) {
  const System system = download.system;
  if (file.empty()) return {};
  Roster roster = read_roster(file);
  if (roster.system != System::Plain && system != System::Plain && roster.system != system) {
    throw InputError(
        {file},
        fmt::format(
            "this sheet is from {}, but the submissions are from {}; give one of the same system",
            system_name(roster.system), system_name(system)));
  }
  find_group_column(download, roster);
  return roster;
}

}  // namespace

Roster apply_lists(const std::string& roster_file, const std::string& sheet_file, bool has_groups,
                   Download& download) {
  Roster roster = roster_for(roster_file, download);
  Roster sheet = roster_for(sheet_file, download);
  if (!sheet_file.empty() && sheet.system == System::Plain) {
    throw InputError({sheet_file},
                     "this is no sheet of Canvas, Moodle, Blackboard or Brightspace; give it just "
                     "as it was downloaded, or as --roster");
  }
  if (download.is_anonymous) return {};
  if (sheet_file.empty() && roster.system != System::Plain) std::swap(roster, sheet);
  add_extensions(sheet, download.remarks);
  for (Student& each : roster.students) {
    if (!has_groups) each.group.clear();
  }

  const bool has_both = !roster.students.empty() && !sheet.students.empty();
  const Roster& first = roster.students.empty() ? sheet : roster;
  const GroupSigns signs = has_groups
                               ? signs_of_groups(download, sheet.students.empty() ? roster : sheet)
                               : GroupSigns{};
  file_under_members(sheet, download);
  file_under_members(roster, download);
  if (!first.students.empty()) apply_roster(first, download, has_both ? sheet : Roster{});
  if (has_both) apply_sheet(sheet, download);
  place_strays(download);
  share_within_groups(download, signs);
  return sheet;
}

}  // namespace trellis::grader
