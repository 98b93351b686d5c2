// Moodle's worksheet, filled in.
#pragma once

#include <map>

#include "report/class_result.hpp"

namespace trellis::grader {

struct MoodleMark {
  const StudentResult* student = nullptr;
  double grade = 0;  // out of the worksheet's maximum
};

// `marks` are by the participants' numbers. Every other row keeps its grade and its comment.
std::vector<Strings> moodle_rows(const Gradebook& worksheet,
                                 const std::map<std::string, MoodleMark>& marks, Disclosure level);

}  // namespace trellis::grader
