// A custom exercise on disk: the instructor's folder, and the copy that a student gets. Loading
// either compiles, under whatever confinement the machine offers. These throw InputError.
#pragma once

#include "course/exercise.hpp"
#include "system/files.hpp"

namespace trellis::grader {

inline constexpr const char* recording_name = "recorded.yaml";

// The instructor's folder, whose exercise.yaml has `description`; or a student's copy, which has a
// recording in place of the solutions.
Exercise load_custom_exercise(const fs::path& folder, const Data& description);

// What load_custom_exercise() reads, but for sample.yaml: with the solutions, or for a student.
std::vector<NamedText> instructors_copy(const Exercise& exercise);
std::vector<NamedText> students_copy(const Exercise& exercise, const std::string& recording);

}  // namespace trellis::grader
