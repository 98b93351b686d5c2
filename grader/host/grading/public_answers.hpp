// Answers that anyone can get from Trellis itself: a model solution, and what `solve --json`
// prints.
#pragma once

#include "assignment/assignment.hpp"
#include "feedback/result.hpp"
#include "intake/student.hpp"

namespace trellis::grader {

// A flag, if `result` is of such an answer. It may be to the personal input of any of the
// `authors`.
std::optional<Remark> public_answer_flag(const Assignment& assignment, const Task& task,
                                         const Strings& authors, const TaskResult& result);

}  // namespace trellis::grader
