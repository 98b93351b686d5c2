#pragma once

namespace trellis::grader {

// For one run of a student's function on one case.
struct RunLimits {
  double cpu_seconds = 1;
  int memory_mib = 256;  // of address space, the stack included
  int stack_mib = 32;
  int output_mib = 32;
};

}  // namespace trellis::grader
