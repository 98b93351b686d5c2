// The HTML pages. Each is one file that needs nothing else.
#pragma once

#include "report/page_maker.hpp"
#include "report/result.hpp"

namespace trellis::grader {

// What `level` allows. The instructor's view also links back to the class and shows the answers.
std::string student_page(const PageMaker& maker, const std::string& title,
                         const StudentResult& student, Disclosure level);

// Links to students/ and instructor/, beside it.
std::string class_page(const PageMaker& maker, const ClassResult& result);

// The name of a student's file in those two folders.
std::string page_name(const std::string& student_id);

}  // namespace trellis::grader
