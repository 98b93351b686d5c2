// Telling whose a submission is.
#pragma once

#include "intake/roster.hpp"

namespace trellis::grader {

// The index of the student with this id, or else of the only one who has it in another column.
std::optional<std::size_t> find_student(const Roster& roster, const std::string& id);

// Gives each submission the id and name that the roster has for it, and adds an empty one for each
// student who has none. The course system's `sheet`, if there is one, tells whose its numbers are.
void apply_roster(const Roster& roster, Download& download, const Roster& sheet = {});

// For a system's own sheet beside another roster, whose ids stay: adds the times of submission, and
// the system's ids of those whom the download does not name.
void apply_sheet(const Roster& sheet, Download& download);

}  // namespace trellis::grader
