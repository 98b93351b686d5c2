#pragma once

#include "marking/evidence.hpp"

namespace trellis::grader {

// Adds to `result`, which has its verdict, the notes, the named mistakes and the clues.
void write_feedback(const Evidence& evidence, const PartCredit& credit, PartResult& result);

}  // namespace trellis::grader
