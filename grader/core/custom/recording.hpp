// What a student has of a custom exercise: its description, its samples, and a recording of what
// the solution and the wrong solutions answer on those and on some practice cases.
#pragma once

#include "custom/custom.hpp"

namespace trellis::grader {

// The text of recorded.yaml. It holds no code, and nothing of an assignment's seed or fixtures.
std::string recording_text(const Exercise& exercise);

// From the content of exercise.yaml, sample.yaml and recorded.yaml. Throws InputError.
Exercise recorded_exercise(const std::string& id, const Data& description, const Data& samples,
                           const Data& recording);

}  // namespace trellis::grader
