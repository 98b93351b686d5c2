// The grader's side of exercises/kit/batch.hpp.
#pragma once

#include <span>

#include "marking/attempt.hpp"

namespace trellis::grader {

// Samples and small generated cases. The instructor's own never share a process with another case,
// which could tell of them.
inline bool may_share_a_process(const PreparedCase& test) { return test.group < Group::Instructor; }

struct BatchReply {
  std::string reply;
  bool has_printed = false;
};

// The replies to the first of `tests`, as far as one run gets. Each has kept within `limits`, since
// all together have.
std::vector<BatchReply> run_batch(const Compiled& program, std::span<const PreparedCase> tests,
                                  const RunLimits& limits);

}  // namespace trellis::grader
