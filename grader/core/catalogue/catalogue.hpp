// All constructions of the course. Nothing outside this folder names one.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader {

// In teaching order.
const std::vector<Construction>& catalogue();
Strings construction_ids();
// Throws InputError, with a suggestion, on an unknown id.
const Construction& construction_named(const Data& id);

}  // namespace trellis::grader
