// The workbook: the page that grader/web builds, with a course or an assignment put into it.
// web/src/content.ts has the shape of that.
#pragma once

#include <map>

#include "assignment/assignment.hpp"
#include "intake/student.hpp"

namespace trellis::grader {

// Whether this installation has the page.
bool has_workbook();

// These write index.html into `folder`, and where the page checks code, the compiler beside it.
// They throw GraderError without the page.

// The whole course, for practice.
void write_practice_workbook(const fs::path& folder, bool with_code);

// A student's personal tasks, as the texts of their task files by the tasks' ids.
using OwnTasks = std::map<std::string, std::string>;

// `own` has an entry for each of the students.
void write_homework_workbook(const fs::path& folder, const Assignment& assignment,
                             const std::vector<Student>& students,
                             const std::vector<OwnTasks>& own);

}  // namespace trellis::grader
