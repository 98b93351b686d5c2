// What a course system's sheet says beyond who is in the class.
#pragma once

#include <map>

#include "intake/roster.hpp"

namespace trellis::grader {

// The heading in Canvas's or Blackboard's sheet of the column that `name` means, or else `name`. It
// flags a column that is missing, or is out of other than `points`.
std::string column_for(const Roster& sheet, const std::string& name, double points,
                       Remarks& remarks);

// The extensions in an English worksheet of Moodle's, by the participant's number.
std::map<std::string, Moment> extensions_in(const Roster& sheet, Remarks& remarks);

}  // namespace trellis::grader
