// Telling whose a submission is.
#pragma once

#include "intake/roster.hpp"

namespace trellis::grader {

// Gives each submission the id and name that the roster has for it, and adds an empty one for each
// student who has none. The course system's `sheet`, if there is one, tells whose its numbers are.
void apply_roster(const Roster& roster, Download& download, const Roster& sheet = {});

// For a system's own sheet beside another roster, whose ids stay: adds what it says of each
// student, and the system's ids of those whom the download does not name.
void apply_sheet(const Roster& sheet, Download& download);

// Gives a stray file such as s01.pdf to the student whom it names, and remarks on the others.
void place_strays(Download& download);

}  // namespace trellis::grader
