// An assignment as files that name no others, to be graded on another machine.
#pragma once

#include "assignment/assignment.hpp"
#include "system/archive.hpp"

namespace trellis::grader {

// The task's fixtures of one group as a file; "" if it has none.
std::string fixtures_text(const Task& task, Group group);

// All that the task's marks depend on, but for its points and the seed: its entry in an assignment,
// and the files that this names.
Data task_entry(const Task& task);
std::vector<NamedText> task_files(const Task& task);

// assignment.yaml, and what it names. It has no late policy.
std::vector<NamedText> assignment_files(const Assignment& assignment);

}  // namespace trellis::grader
