#pragma once

#include "feedback/text.hpp"

namespace trellis::grader {

// How things stand is printed after a step only where that is new and small, and at the end.
std::string steps_text(const SideBySide& input, const Derivation& steps, const TextStyle& style);

}  // namespace trellis::grader
