#pragma once

#include "grading/suite.hpp"
#include "intake/submissions.hpp"

namespace trellis::grader {

// Compiles, runs, scores and explains one answer. Never throws: a fault of the grader's own is the
// verdict grader-error, with no score.
TaskResult grade_task(const Sandbox& sandbox, const Suite& suite, const HandedIn& answer);

// With a score of 0, and finished already if there is no file to read.
TaskResult result_for(const Task& task, const HandedIn& answer);
TaskResult failed_to_grade(const TaskResult& begun, const std::exception& error);

Source source_for(const Task& task, const std::string& text);

// Calls `work` for 0 .. count - 1 on up to `jobs` threads. Rethrows the first exception at the end.
void in_parallel(std::size_t count, int jobs, const std::function<void(std::size_t)>& work);

}  // namespace trellis::grader
