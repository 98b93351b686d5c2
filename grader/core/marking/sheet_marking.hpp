#pragma once

#include "marking/handed_in.hpp"

namespace trellis::grader {

enum class Purpose {
  Mark,
  // Only say how the answer reads, for a student who may not check it yet. The verdict is then
  // `readable` or `unreadable`.
  ReadOnly,
};

// Reads, marks and explains an answer that was worked by hand. Never throws.
TaskResult mark_sheet(const Task& task, const Input& input, const HandedIn& file,
                      Purpose purpose = Purpose::Mark);
// The same for all the files that were handed in for the task.
TaskResult mark_sheets(const Task& task, const Input& input, const std::vector<HandedIn>& files,
                       Purpose purpose = Purpose::Mark);

}  // namespace trellis::grader
