#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader {

// Personal inputs are chosen so that known mistakes show on them. A mistake that is added to a
// released construction must not change anyone's sheet, so only those count that it was released
// with.
bool counts_for_drawing(const Construction& construction, const Mistake& mistake);

}  // namespace trellis::grader
