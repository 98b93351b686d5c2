// Of all that a compiler warns of, the few things that are usually bugs.
#pragma once

#include "marking/code_lines.hpp"

namespace trellis::grader {

// The three most telling at most. `with_weak_ones` adds those that right code often has too.
Clues telling_warnings(const std::string& compiler_output, const Source& source,
                       bool with_weak_ones);

}  // namespace trellis::grader
