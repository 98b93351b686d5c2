// An input for each student, so that no two can simply copy. A released sheet never changes.
#pragma once

#include "course/written_task.hpp"

namespace trellis::grader {

// The task's input, or else the student's own, which depends on the seed, the task and the student
// alone. Under `format: 2` it is the first input drawn that has the task's size and meets its
// standard. Otherwise inputs are drawn until eight have the size, and the student gets the one on
// which the most known mistakes give a wrong answer.
Input input_for(const WrittenTask& written, const Construction& construction, std::string_view seed,
                std::string_view task_id, std::string_view student);

// Of the usual size, under `format: 2`.
WrittenTask personal_task(const Construction& construction);

// A task's `size`. Throws InputError unless such inputs are so common that drawing never runs dry.
Bounds read_size(const Data& data, const Construction& construction);

}  // namespace trellis::grader
