// What a student is given for a written task.
#pragma once

#include "course/task.hpp"

namespace trellis::grader {

// The input as a student may see it. It is empty where it would give the answer away.
SideBySide shown_input(const WrittenTask& written, const Construction& construction,
                       const Input& input);

std::string instructions_for(const WrittenTask& written, const Construction& construction,
                             const Input& input);

// The lines to answer on, blank or filled in.
std::string form_text(const WrittenTask& written, const Construction& construction,
                      const Input& input, bool filled);

// The question as remarks, and the form below it.
std::string sheet_text(const WrittenTask& written, const Construction& construction,
                       const Input& input, bool filled);

// <id>.task.yaml, which lies beside a student's sheet and tells `check` what is asked. It holds
// nothing that the sheet does not, unless `self_check` is set.
inline constexpr std::string_view task_file_ending = ".task.yaml";

std::string task_file_text(const Task& task, const Input& input);

}  // namespace trellis::grader
