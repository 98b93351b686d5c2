// Runs, counts and explains the parts of one submission.
#pragma once

#include "marking/part_feedback.hpp"

namespace trellis::grader {

struct AssessedPart {
  PartResult result;
  PartCredit credit;
};

class Assessor {
 public:
  // Both have to outlive it.
  Assessor(const Suite& suite, const Solver& solver) : suite_(suite), solver_(solver) {}

  // Call it for the parts in their order, since one may build on another.
  AssessedPart assess(const PartCases& part);

 private:
  const std::vector<PreparedCase>& probes_for(const Part& part);
  std::vector<Attempt> try_skipped(const PartCases& part, const std::vector<Attempt>& attempts);
  // `attempts` are on the part's cases up to any that were skipped, and then on probes.
  AssessedPart conclude(const PartCases& part, const std::vector<Attempt>& attempts);

  const Suite& suite_;
  const Solver& solver_;
  Probes probes_;
  std::vector<EarlierPart> earlier_;
};

}  // namespace trellis::grader
