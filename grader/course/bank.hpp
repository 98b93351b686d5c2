// The ready design tasks in exercises/bank/, a file for each.
#pragma once

#include "course/written.hpp"

namespace trellis::grader {

struct BankTask {
  std::string name;
  std::string title;
  const Construction* construction = nullptr;
  Written written{};  // its question ends with the examples
};

Strings bank_names();

// Throws InputError on an unknown name, and on an example that the language does not bear out.
BankTask read_bank_task(const Data& name);

}  // namespace trellis::grader
