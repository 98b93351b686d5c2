#pragma once

#include "marking/handed_in.hpp"
#include "marking/suite.hpp"

namespace trellis::grader {

// Compiles, runs, scores and explains one answer. Never throws: a fault of the grader's own is the
// verdict grader-error, with no score.
TaskResult mark_code(const Compiler& compile, const Suite& suite, const HandedIn& answer);

Source source_for(const Task& task, const HandedIn& answer);

}  // namespace trellis::grader
