// Proving an exercise sound.
#pragma once

#include "grading/suite.hpp"

namespace trellis::grader {

struct Proof {
  std::string claim;
  std::string objection{};  // empty if the claim holds
};

// The fixtures agree with the reference, the model solution and the paper's key score full, the
// starter and the blank sheet 0, and each known mistake is caught by the samples and named as
// itself.
std::vector<Proof> verify_exercise(const Sandbox& sandbox, const Exercise& exercise);

// The last of these alone. `full` has the generated cases as well as the samples.
Proof verify_mistake(const Mistake& mistake, const Suite& full);

}  // namespace trellis::grader
