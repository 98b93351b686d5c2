#pragma once

#include "cli/workspace.hpp"
#include "report/text.hpp"

namespace trellis::grader {

struct Checked {
  Work work;
  TaskResult result;
};

// The whole course with how far each exercise has come, the feedback on the first that is begun and
// unfinished, and what to do next.
std::string progress_text(const std::vector<Checked>& checked, const TextStyle& style);

// The command that starts the exercise after `construction`, or "".
std::string start_of_next(const Construction& construction);

}  // namespace trellis::grader
