#pragma once

#include "grading/attempt.hpp"

namespace trellis::grader {

// A wrong diagnosis is worse than none. So a mistake is named only if every answer, right or wrong,
// is the one that it gives, at least three of them are wrong, most cases were answered, and no
// other mistake fits as well. Null otherwise.
const Mistake* diagnose(const Construction& construction, const Part& part,
                        const std::vector<Attempt>& attempts);

}  // namespace trellis::grader
