// Results for programs.
#pragma once

#include "feedback/result.hpp"

namespace trellis::grader {

// A task as in results.json. Its `feedback` is what `level` lets the student see.
Data task_data(const TaskResult& task, Disclosure level);

// Nothing for no mark.
Data score_data(const std::optional<double>& score);

}  // namespace trellis::grader
