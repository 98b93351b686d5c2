// The instructor's decisions about single students. They stand in a file of their own, so that they
// outlast every regrade.
#pragma once

#include "assignment/assignment.hpp"

namespace trellis::grader {

struct ManualMark {
  double score = 0;
  std::string reason;
};

struct Override {
  Place place{};
  std::optional<Moment> due{};                 // after an extension
  std::optional<Moment> submitted{};           // in place of what the download says
  std::map<std::string, ManualMark> marks{};   // by task
  std::map<std::string, std::string> files{};  // by task: which of several is the answer
};

// By student.
using Overrides = std::map<std::string, Override>;

// Throws InputError.
Overrides read_overrides(const fs::path& file, const Assignment& assignment);

}  // namespace trellis::grader
