// The workbook: the page that grader/web builds, with a course or an assignment put into it.
// web/src/content.ts has the shape of that.
#pragma once

#include <map>

#include "assignment/assignment.hpp"
#include "intake/student.hpp"

namespace trellis::grader {

// Whether this installation has the page.
bool has_workbook();

// The whole course, for practice. Throws GraderError without the page.
std::string practice_workbook();

// A student's personal tasks, as the texts of their task files by the tasks' ids.
using OwnTasks = std::map<std::string, std::string>;

// `own` has an entry for each of the students. Throws GraderError without the page.
std::string homework_workbook(const Assignment& assignment, const std::vector<Student>& students,
                              const std::vector<OwnTasks>& own);

}  // namespace trellis::grader
