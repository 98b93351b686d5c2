// What the failures of one function have in common. Hidden fixtures have no part in it.
#pragma once

#include "marking/evidence.hpp"

namespace trellis::grader {

// The first earlier part that fails wherever this one does, or null.
const EarlierPart* failing_alongside(const Evidence& evidence);

// A sentence each.
Strings patterns_in(const Evidence& evidence);

// The same text for all whose answers are wrong in the same way, or "" if none is wrong.
std::string likeness_in(const Evidence& evidence);

}  // namespace trellis::grader
