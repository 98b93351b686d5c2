// The spreadsheet into which a person types marks and comments, a row for each student and task.
#pragma once

#include "assignment/overrides.hpp"

namespace trellis::grader {

inline constexpr const char* hand_marks_name = "manual-marks.csv";

struct HandMark {
  Data student;  // with its place
  std::string task;
  ManualMark mark;
};

// The rows that have a mark or a comment. Throws InputError.
std::vector<HandMark> read_hand_marks(const fs::path& file, const Assignment& assignment);

struct MarkWanted {
  std::string student;
  std::string name;
  std::string task;
  double points = 0;
  std::string file;  // where the answer is to be seen
};

// Adds a blank row for each that has none, and keeps all that the file holds. Throws InputError if
// it is there and cannot be read, and GraderError if it cannot be written.
void prepare_hand_marks(const fs::path& file, const std::string& title,
                        const std::vector<MarkWanted>& wanted);

// The same for 00123 and the 123 that a spreadsheet makes of it.
std::string as_a_spreadsheet_keeps(const std::string& id);

}  // namespace trellis::grader
