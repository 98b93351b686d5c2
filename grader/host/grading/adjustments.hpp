// What changes a mark after grading: lateness, and the instructor's own decisions.
#pragma once

#include "assignment/overrides.hpp"
#include "report/class_result.hpp"

namespace trellis::grader {

// Each change is told on the student's page. A manual mark is final, and so is not cut for
// lateness.
void adjust(StudentResult& result, const Student& student, const LatePolicy& policy,
            const Override& decided);

}  // namespace trellis::grader
