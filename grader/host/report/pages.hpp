// The HTML pages. Each is one file that needs nothing else.
#pragma once

#include "report/class_result.hpp"
#include "report/page_maker.hpp"

namespace trellis::grader {

// What `level` allows. The instructor's view also links back to the class and shows the answers.
std::string student_page(const PageMaker& maker, const std::string& title,
                         const StudentResult& student, Disclosure level);

// Links to students/ and instructor/, beside it.
std::string class_page(const PageMaker& maker, const ClassResult& result);

// A student's id as the name of a file or a folder, and their page's name in those two folders.
std::string folder_name(const std::string& student_id);
inline std::string page_name(const std::string& student_id) {
  return folder_name(student_id) + ".html";
}

}  // namespace trellis::grader
