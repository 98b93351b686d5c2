#pragma once

#include "marking/compiler.hpp"

namespace trellis::grader {

// The same program, in which printing to the standard streams does nothing. What is printed is
// still worked out, so `cout << i++` keeps its effect. The lines keep their numbers.
Source without_prints(Source source);

}  // namespace trellis::grader
