#pragma once

#include "marking/attempt.hpp"
#include "marking/credit.hpp"

namespace trellis::grader {

// A wrong diagnosis is worse than none. So a mistake is named only if every answer, right or wrong,
// is the one that it gives, at least three are wrong, most cases were answered, and no
// other mistake fits as well. Null otherwise.
const Mistake* diagnose(const Construction& construction, const Part& part,
                        const std::vector<Attempt>& attempts);

// Records the mistake, with its hint. `lead` is "Your answers match" or the like.
void name_mistake(const NamedFault& mistake, const std::string& lead, PartResult& result);

}  // namespace trellis::grader
