#pragma once

#include "feedback/text.hpp"

namespace trellis::grader {

// How things stand is printed after a step only where that is new and small, and at the end.
std::string steps_text(const SideBySide& input, const Derivation& steps, const TextStyle& style);

// Equal for two figures that differ only in their marks and captions.
std::string content_of(const Figure& figure);

}  // namespace trellis::grader
