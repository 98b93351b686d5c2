// Marks in the form in which each course system takes them back. A student without a mark gets an
// empty cell.
#pragma once

#include "report/class_result.hpp"

namespace trellis::grader {

// canvas.csv, moodle.csv or blackboard.csv. None for a plain class, nor for Moodle without its
// worksheet.
std::optional<NamedText> gradebook_file(const ClassResult& result);

// Where a Moodle worksheet has its columns, in any language. Throws InputError.
struct MoodleColumns {
  std::size_t grade = 0;  // the maximum is in the next
  std::optional<std::size_t> feedback{};
};
MoodleColumns moodle_columns(const Gradebook& sheet, const Place& place);

}  // namespace trellis::grader
