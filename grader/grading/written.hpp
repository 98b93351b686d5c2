#pragma once

#include "course/assignment.hpp"
#include "intake/answers.hpp"
#include "report/result.hpp"

namespace trellis::grader {

// Reads, marks and explains an answer that was worked by hand. `files` are all that were handed in
// for the task. Unless `judge`, it only says how the answer reads, and the verdict is `readable` or
// `unreadable`. Never throws.
TaskResult grade_written(const Task& task, const Input& input, const std::vector<HandedIn>& files,
                         bool judge = true);

// The same for one file.
TaskResult grade_sheet(const Task& task, const Input& input, const HandedIn& file,
                       bool judge = true);

}  // namespace trellis::grader
