// What a course system's sheet says beyond who is in the class.
#pragma once

#include "intake/roster.hpp"

namespace trellis::grader {

// The heading in a sheet other than Moodle's of the column that `name` means, or else `name`. It
// flags a column that is missing, or is out of other than `points`.
std::string column_for(const Roster& sheet, const std::string& name, double points,
                       Remarks& remarks);

// Makes each extension in a Moodle worksheet its student's own due date, and flags the dates that
// cannot be read.
void add_extensions(Roster& sheet, Remarks& remarks);

}  // namespace trellis::grader
