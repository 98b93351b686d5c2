#pragma once

#include "feedback/text.hpp"
#include "student/checker.hpp"

namespace trellis::grader {

// The whole course with how far each exercise has come, the feedback on the first that is begun and
// unfinished, and what to do next.
std::string progress_text(const std::vector<Checked>& checked, const TextStyle& style);

// The file that the student writes in.
std::string answer_file(const Checked& checked);

// The command that starts the exercise after `construction`, or "".
std::string start_of_next(const Construction& construction);

}  // namespace trellis::grader
