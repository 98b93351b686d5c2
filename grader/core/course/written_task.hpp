// A task that is worked by hand.
#pragma once

#include "course/exercise.hpp"

namespace trellis::grader {

struct WrittenTask {
  std::optional<Input> input{};  // absent if each student has their own
  Bounds size{};                 // of a personal input
  std::string question{};        // the instructor's own words; for a design task, the language
  bool self_check = false;       // whether `check` marks the student's copy, or only reads it
};

// The keys `input`, `size`, `question` and `self_check` of a task. Throws InputError.
WrittenTask read_written(const Data& task, const Construction& construction);

}  // namespace trellis::grader
