// An assignment on paper.
#pragma once

#include "assignment/assignment.hpp"
#include "intake/student.hpp"
#include "report/page_maker.hpp"

namespace trellis::grader {

// Two HTML documents, in each of which every student begins on a new page.
struct ExamPages {
  std::string papers;
  std::string key;
};

// A student without an id gets a line to write it on.
ExamPages exam_pages(const PageMaker& maker, const Assignment& assignment,
                     const std::vector<Student>& students);

}  // namespace trellis::grader
