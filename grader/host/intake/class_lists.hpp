// How a roster and a course system's sheet, each of which may be absent, settle who is in the
// class.
#pragma once

#include "intake/roster.hpp"

namespace trellis::grader {

// Reads the two files, or those of them that are not "", and applies them to `download`. The
// roster's ids go before the sheet's, and its groups count if `has_groups`. Returns the course
// system's own sheet, if one of the two is that. Throws InputError.
Roster apply_lists(const std::string& roster_file, const std::string& sheet_file, bool has_groups,
                   Download& download);

}  // namespace trellis::grader
