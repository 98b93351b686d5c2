// What a student is given for a task. It holds no solution, hidden case or seed.
#pragma once

#include "course/assignment.hpp"
#include "formats/archive.hpp"

namespace trellis::grader {

// The task's text, as `readme_name`, and the starter, the header and kit.hpp. An instructor's own
// exercise also has its plan and samples, in a folder that `check` reads.
inline constexpr std::string_view own_exercise_ending = ".exercise";
std::vector<PackedFile> code_files(const Task& task, const std::string& readme_name);

// The blank sheet and the task file.
std::vector<PackedFile> written_files(const Task& task, const Input& input);

}  // namespace trellis::grader
