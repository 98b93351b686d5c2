// The files with which an instructor begins an exercise. These throw InputError.
#pragma once

#include "assignment/course_files.hpp"

namespace trellis::grader {

// For `id`, which is a construction of the course to adapt, or one of the examples to copy.
std::vector<NamedText> files_to_adapt(const std::string& id);

// A custom exercise that works as it stands. `input` is the value of that key in exercise.yaml.
std::vector<NamedText> skeleton_files(const std::string& id, const Data& input);

}  // namespace trellis::grader
