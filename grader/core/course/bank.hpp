// The ready design tasks in exercises/bank/, a file for each.
#pragma once

#include "course/written_task.hpp"

namespace trellis::grader {

struct BankTask {
  std::string name;
  std::string title;
  const Construction* construction = nullptr;
  WrittenTask written{};
};

// From the content of its file. Throws InputError, also on an example that the language does not
// bear out.
BankTask read_bank_task(const std::string& name, const Data& data);

}  // namespace trellis::grader
