// What a student is given for a task. It holds no solution, hidden case or seed.
#pragma once

#include "course/assignment.hpp"

namespace trellis::grader {

struct KitFile {
  std::string name;
  std::string content;
};

// The task's text, as `readme_name`, and the starter, the header and kit.hpp.
std::vector<KitFile> code_files(const Task& task, const std::string& readme_name);

// The blank sheet and the task file.
std::vector<KitFile> written_files(const Task& task, const Input& input);

}  // namespace trellis::grader
