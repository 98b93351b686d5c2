// What the bundles of `export` run on a platform, for one submission.
#pragma once

#include "assignment/assignment.hpp"
#include "report/platforms.hpp"
#include "system/observer.hpp"

namespace trellis::grader {

struct PlatformRequest {
  Platform platform = Platform::Gradescope;
  std::string submission{};  // the folder of the student's files
  std::string assignment{};  // the bundle's folder of that name
  std::string metadata{};    // Gradescope's, or ""
  std::string out{};
  bool consume = false;  // whether the assignment's files are deleted once they are read
};

// Without the tasks that a person marks, which it names. Throws InputError if there are no others.
Assignment for_a_platform(Assignment assignment, const Observer& observer);

// Writes the platform's result to `out`, again after each task.
StudentResult grade_for_platform(const PlatformRequest& request, const Observer& observer = {});

}  // namespace trellis::grader
