// What a student is given for a task. It holds no solution, hidden case or seed.
#pragma once

#include "assignment/assignment.hpp"
#include "intake/student.hpp"
#include "system/archive.hpp"

namespace trellis::grader {

// The task's text, as `readme_name`, and the starter, the header and kit.hpp. An instructor's own
// exercise also has its plan and samples, in a folder that `check` reads.
inline constexpr std::string_view own_exercise_ending = ".exercise";
std::vector<NamedText> code_files(const Task& task, const std::string& readme_name);

// The blank sheet and the task file.
std::vector<NamedText> written_files(const Task& task, const Input& input);

// For each student a folder in students/ and the same in zips/, and apart from those their answers
// to the written tasks in key/. Also workbook/index.html, if this installation has that page.
void write_handouts(const Assignment& assignment, const std::vector<Student>& students,
                    const fs::path& out);

}  // namespace trellis::grader
