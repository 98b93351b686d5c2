#pragma once

#include "grading/decisions.hpp"
#include "intake/submissions.hpp"

namespace trellis::grader {

// By the student's id, the days that have begun since their due date. It flags what it has to
// assume. For one thread only, since it converts between time zones.
std::map<std::string, int> days_late(const LatePolicy& policy, const Decisions& decisions,
                                     Download& download);

}  // namespace trellis::grader
