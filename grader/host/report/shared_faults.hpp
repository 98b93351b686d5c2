// Students who have the same unusual wrong answers.
#pragma once

#include "report/review.hpp"

namespace trellis::grader {

// An item for each of them. The partners of one group are one voice.
Review shared_faults(const ClassResult& result);

}  // namespace trellis::grader
