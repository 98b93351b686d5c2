// The first page of a handout: what is due, when, and under which file names.
#pragma once

#include "assignment/assignment.hpp"

namespace trellis::grader {

// In Markdown.
std::string cover_text(const Assignment& assignment);

// "10 points", or "2 bonus points"
std::string points_phrase(const Task& task);
// Without the bonus tasks.
std::string points_phrase(const Assignment& assignment);

// That of its exercise; or its id, if it has none.
std::string title_of(const Task& task);

}  // namespace trellis::grader
