// The HTML pages. Each is one file that needs nothing else.
#pragma once

#include "report/page_maker.hpp"
#include "report/review.hpp"

namespace trellis::grader {

// What `level` allows. The instructor's view also links back to the class, and shows the answers
// and the student's `flags`.
std::string student_page(const PageMaker& maker, const std::string& title,
                         const StudentResult& student, Disclosure level, const Remarks& flags = {});

// Links to students/ and instructor/, beside it.
std::string class_page(const PageMaker& maker, const ClassResult& result, const Review& review,
                       const Strings& import_notes = {});

// For the pages' templates: a path from the report's folder as a link; the links to files, from the
// folder `from`; and the sign and the word for how a task stands.
std::string url_of(const std::string& path);
Data file_links(const StudentResult& student, const std::vector<const KeptFile*>& files,
                const std::string& from);
void add_standing(const TaskResult& task, Data& data);

// A student's id as the name of a file or a folder, and their page's name in those two folders.
std::string folder_name(const std::string& student_id);
inline std::string page_name(const std::string& student_id) {
  return folder_name(student_id) + ".html";
}

}  // namespace trellis::grader
