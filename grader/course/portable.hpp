// An assignment as files that name no others, to be graded on another machine.
#pragma once

#include "course/assignment.hpp"
#include "formats/archive.hpp"

namespace trellis::grader {

// The task's fixtures of one group as a file; "" if it has none.
std::string fixtures_text(const Task& task, Group group);

// All that the task's marks depend on, but for its points and the seed. The first file is its entry
// in an assignment.
std::vector<PackedFile> task_files(const Task& task);

// assignment.yaml, and what it names. It has no late policy.
std::vector<PackedFile> assignment_files(const Assignment& assignment);

}  // namespace trellis::grader
