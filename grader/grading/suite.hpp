#pragma once

#include "course/assignment.hpp"
#include "grading/attempt.hpp"

namespace trellis::grader {

// A task with its cases made ready.
struct Suite {
  Task task;
  std::vector<std::vector<Test>> tests;  // for each part, in the order in which they run
  // For a few cases only, which are too few to tell mistakes apart: after a wrong answer, practice
  // cases are tried as well. They earn nothing.
  bool probes = false;
  // For looking at one case: it is shown whatever the verdict, unshrunk, with all that was printed.
  bool one_case = false;

  [[nodiscard]] const Construction& construction() const { return *task.exercise.construction; }
};

// The task's fixtures and `generated`.
Suite prepare_suite(Task task, const std::vector<Case>& generated);

// Runs, scores and explains one part.
PartResult assess_part(const Suite& suite, std::size_t part, const Solver& solver);

}  // namespace trellis::grader
