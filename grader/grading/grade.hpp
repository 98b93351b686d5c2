#pragma once

#include "grading/suite.hpp"
#include "intake/answers.hpp"

namespace trellis::grader {

// Compiles, runs, scores and explains one answer. Never throws: a fault of the grader's own is the
// verdict grader-error, with no score.
TaskResult grade_task(const Sandbox& sandbox, const Suite& suite, const HandedIn& answer);

// The confinement that this machine offers, less what TRELLIS_SKIP_LAYERS names.
Layers machine_layers(bool has_no_secrets = false);

// With a score of 0, and finished already if there is no file to read.
TaskResult result_for(const Task& task, const HandedIn& answer);
TaskResult failed_to_grade(const TaskResult& begun, const std::exception& error);

Source source_for(const Task& task, const HandedIn& answer);

struct Choosing {
  TaskResult result;
  Strings rivals;  // the files that had a say
  bool agree = true;
};

// The result of a task for which there are several files. A starter or a blank sheet gives way to
// the others. If those earn different marks, none is chosen, and the task is unreadable.
Choosing one_result(const Task& task, const std::vector<HandedIn>& files,
                    const std::function<TaskResult(const HandedIn&)>& grade);

// Calls `work` for 0 .. count - 1 on up to `jobs` threads. After an exception it begins no more,
// and rethrows that at the end.
void in_parallel(std::size_t count, int jobs, const std::function<void(std::size_t)>& work);

}  // namespace trellis::grader
