#pragma once

#include <set>

#include "course/task.hpp"

namespace trellis::grader {

// After the exercise's id, in the names of its tests' source and of their program.
inline constexpr std::string_view samples_ending = ".samples";

struct SamplesSource {
  std::string text;
  std::set<std::string> headers;  // those in exercises/kit/project/samples that it needs
};

// The task's sample cases as tests in C++, for a student who has no Trellis. None of the
// instructor's hidden cases is among them. `kit` is the text of kit.hpp.
SamplesSource samples_source(const Task& task, const std::string& kit);

}  // namespace trellis::grader
