// What to teach again.
#pragma once

#include "report/class_result.hpp"

namespace trellis::grader {

// A known mistake, or wrong answers that agree and have no name.
struct Lesson {
  std::string task;
  std::string title;
  std::string detail;  // how those without a name are wrong
  std::vector<const StudentResult*> students{};
};

// The commonest first.
std::vector<Lesson> lessons_in(const ClassResult& result);

}  // namespace trellis::grader
