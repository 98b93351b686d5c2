#pragma once

#include "feedback/text.hpp"
#include "student/checker.hpp"

namespace trellis::grader {

// The whole course with how far each exercise has come, the feedback on the first that is begun and
// unfinished, and what to do next. Of homework, it has just the tasks that are there.
std::string progress_text(const std::vector<Checked>& checked, bool is_homework,
                          const TextStyle& style);

// The file that the student writes in.
std::string answer_file(const Checked& checked);

// The command that starts the exercise after `id` in the course, or "".
std::string start_of_next(const std::string& id);

}  // namespace trellis::grader
