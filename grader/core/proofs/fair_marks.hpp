// Proving that partial marks are fair: guesses earn next to nothing, and one fault costs once.
#pragma once

#include "marking/suite.hpp"

namespace trellis::grader {

struct Proof {
  std::string claim;
  std::string objection{};  // empty if the claim holds
};

// On 20 personal sheets under `format: 2`, for blind answers, slips, conventions and
// misconceptions.
std::vector<Proof> prove_fair_on_paper(const Exercise& exercise);

// For trivial code, and then for each known mistake.
std::vector<Proof> prove_fair_in_code(const Suite& suite);

}  // namespace trellis::grader
