// What changes a mark after grading: lateness, and the instructor's own decisions.
#pragma once

#include "assignment/overrides.hpp"
#include "report/class_result.hpp"

namespace trellis::grader {

// Each change is told on the student's page. `result` has its days of lateness already. They cut a
// mark from the spreadsheet as they do the grader's, but an override is final.
void adjust(StudentResult& result, const LatePolicy& policy, const Override& decided);

}  // namespace trellis::grader
