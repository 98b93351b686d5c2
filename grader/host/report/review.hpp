// The one list of what needs a person.
#pragma once

#include "report/gradebooks.hpp"

namespace trellis::grader {

struct ReviewItem {
  const StudentResult* student = nullptr;  // null for a matter of the whole class
  Remark flag;

  // The student's files for its tasks and those that no task uses; or all, if it has no task.
  [[nodiscard]] std::vector<const KeptFile*> files() const;
  // From the report's folder: the one file, or else the page that links to them all; or "".
  [[nodiscard]] std::string place() const;
};
using Review = std::vector<ReviewItem>;

// All that can be told from this student's result alone.
Remarks flags_of(const StudentResult& student);

// The most urgent first. It refers to `result`.
Review review_of(const ClassResult& result, const Import& import);

// Items that say the same, as one entry each.
std::vector<Review> alike_together(const Review& review);

// Where the report has these, from its folder.
std::string report_path(const StudentResult& student, const KeptFile& file);
std::string instructor_page(const StudentResult& student);

}  // namespace trellis::grader
