#pragma once

#include "marking/code_lines.hpp"

namespace trellis::grader {

// The student's line in which a run that meets a limit spends most of its time, with what it calls
// in the library. Nothing if there are too few samples to tell.
std::optional<Clue> hot_line(const std::vector<CallStack>& samples, const Source& source);

}  // namespace trellis::grader
