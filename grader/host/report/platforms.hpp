// One student's result, as each grading platform reads it. A task that has no score, because the
// grader failed or has not come to it, is never passed off as the student's 0.
#pragma once

#include "report/class_result.hpp"

namespace trellis::grader {

enum class Platform { Gradescope, PrairieLearn, Autolab, Vpl };
const Strings& platform_names();

// results.json for the first two, and what is to be printed for the others.
std::string platform_result(Platform platform, const StudentResult& student, Disclosure level);

}  // namespace trellis::grader
