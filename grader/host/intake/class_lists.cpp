#include "intake/class_lists.hpp"

#include <fmt/format.h>

#include "formats/error.hpp"
#include "intake/matching.hpp"

namespace trellis::grader {
namespace {

Roster roster_for(const std::string& file, System system) {
  if (file.empty()) return {};
  Roster roster = read_roster(file);
  if (roster.system != System::Plain && system != System::Plain && roster.system != system) {
    throw InputError(
        {file},
        fmt::format(
            "this sheet is from {}, but the submissions are from {}; give one of the same system",
            system_name(roster.system), system_name(system)));
  }
  return roster;
}

}  // namespace

Roster apply_lists(const std::string& roster_file, const std::string& sheet_file,
                   Download& download) {
  const Roster roster = roster_for(roster_file, download.system);
  Roster sheet = roster_for(sheet_file, download.system);
  if (!sheet_file.empty() && sheet.system == System::Plain) {
    throw InputError({sheet_file},
                     "this is no sheet of Canvas, Moodle or Blackboard; give it just as it was "
                     "downloaded, or as --roster");
  }
  if (!roster_file.empty()) apply_roster(roster, download, sheet);
  if (sheet_file.empty()) return roster.system == System::Plain ? Roster{} : roster;
  if (roster_file.empty()) {
    apply_roster(sheet, download);
  } else {
    apply_sheet(sheet, download);
  }
  return sheet;
}

}  // namespace trellis::grader
