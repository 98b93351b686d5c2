// Other conventions than the course's. An answer in one of them may be wrong in every entry, and
// still show that its maker has understood. They go by the kind of answer, whatever the
// construction.
#pragma once

#include "values/answer.hpp"

namespace trellis::grader {

enum class Convention {
  FromZero,
  Starts,
  Transposed,
  Shifted,
  NoFirstRow,
  Backwards,
  NoDeadState,
  NoFinalMarks,
  RenamedSubsets
};

struct ConventionRow {
  Convention convention;
  const char* name;  // as under `mistakes` in a task. A construction's own mistake may share it
  const char* title;
  const char* hint;
};
const std::vector<ConventionRow>& conventions();

// What `answer` comes to in the course's convention, in each way in which it may have been meant.
// For all answers of one part, the same way has the same place in the list. The list is empty if
// the convention has no meaning for this answer.
std::vector<Answer> in_course_convention(Convention used, const Input& input, const Answer& right,
                                         const Answer& answer);

// With `other` as one more row, if there is one. Rows that are too short are filled with blanks.
Table transposed(const Table& table);
// With the labels of `right`, if it has that many rows and columns.
std::optional<Table> relabelled(const Table& table, const Table& right);

}  // namespace trellis::grader
