// From the names in the overrides and in the spreadsheet of marks to the students of a class.
#pragma once

#include "assignment/hand_marks.hpp"
#include "intake/directory.hpp"

namespace trellis::grader {

// By the student's id.
using Decisions = std::map<std::string, Override>;

// The one who has this id, login or e-mail address. Throws InputError, with the nearest id.
const Student& student_named(const Data& name, const std::vector<Student>& students);

// A student's own override prevails over their group's, that over the one for all, and that over
// the spreadsheet. There, a member's mark holds for the partners who have none. Throws InputError.
Decisions decisions_for(const std::vector<Student>& students, const Overrides& overrides,
                        const std::vector<HandMark>& hand_marks);

}  // namespace trellis::grader
