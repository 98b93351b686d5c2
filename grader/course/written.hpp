// A task that is worked by hand.
#pragma once

#include "course/exercise.hpp"

namespace trellis::grader {

struct Written {
  std::optional<Input> input{};  // absent if each student has their own
  Bounds size{};                 // of a personal input
  std::string question{};        // the instructor's own words; for a design task, the language
  bool self_check = false;       // whether `check` judges the student's copy, or only reads it
};

// The keys `input`, `size`, `question` and `self_check` of a task. Throws InputError.
Written read_written(const Data& task, const Construction& construction);

// The task's input, or else the student's own. That is drawn from the seed, the task and the
// student alone: of eight that have the right size, the one that shows most known mistakes.
Input input_for(const Written& written, const Construction& construction, std::string_view seed,
                std::string_view task_id, std::string_view student);

// The input as a student may see it. It is empty where it would give the answer away.
SideBySide shown_input(const Written& written, const Construction& construction,
                       const Input& input);

// The question as remarks, and the form below it, blank or filled in.
std::string sheet_text(const Written& written, const Construction& construction, const Input& input,
                       bool filled);

// The right answer to one of the paper's questions.
Answer right_answer(const Construction& construction, const Question& question, const Input& input);

// <id>.task.yaml, which lies beside a student's sheet and tells `check` what is asked. It holds
// nothing that the sheet does not, unless `self_check` is set.
inline constexpr std::string_view task_file_ending = ".task.yaml";
std::string task_file_text(const Written& written, const Construction& construction,
                           const Input& input);

}  // namespace trellis::grader
