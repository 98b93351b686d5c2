#pragma once

#include "marking/attempt.hpp"

namespace trellis::grader {

// Two known mistakes that explain the answers together, or nothing. Where neither shows, nearly
// every answer has to be right, and where just one does, three in four have to be that one's. Each
// has to be seen in at least three cases, and no other two may fit as well.
std::vector<const Mistake*> diagnose_pair(const Construction& construction, const Part& part,
                                          const std::vector<Attempt>& attempts);

}  // namespace trellis::grader
