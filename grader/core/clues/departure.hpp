#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader {

// Where an answer is one number or one list: the step of the construction's derivation that settles
// the first thing in it that is wrong. Empty if the derivation has no such step.
Document departure_step(const Construction& construction, const Part& part, const Input& input,
                        const Answer& right, const Answer& own);

}  // namespace trellis::grader
