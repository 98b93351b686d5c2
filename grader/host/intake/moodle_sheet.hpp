// Moodle's grading worksheet. Its headings are translated, so where they are not English its
// columns are told by their order and their content:
//
//   identifier, [name, …], status, [from, due, cut-off], [group], grade, maximum, …,
//   [time of submission], …, time of the grade, [comments]
#pragma once

#include "intake/student.hpp"

namespace trellis::grader {

// Each is npos if there is no such column.
struct MoodleColumns {
  std::size_t name = npos;
  std::size_t due = npos;
  std::size_t maximum = npos;  // the grade is in the one before
  std::size_t submitted = npos;
  std::size_t feedback = npos;
};

bool is_worksheet(const Strings& header, const std::vector<Strings>& rows);
MoodleColumns moodle_columns(const Strings& header, const std::vector<Strings>& rows);

// The number in "Participant 123", in any language; or "".
std::string participant_in(const std::string& cell);

// The text of the time until which the row's status grants an extension; or "".
std::string extension_in(const Strings& row, const MoodleColumns& columns);

}  // namespace trellis::grader
