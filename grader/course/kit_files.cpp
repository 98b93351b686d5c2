#include "course/kit_files.hpp"

namespace trellis::grader {

std::vector<KitFile> code_files(const Task& task, const std::string& readme_name) {
  const Exercise& exercise = task.exercise;
  return {{readme_name, read_text(exercise.folder() / "README.md")},
          {exercise.id() + ".cpp", read_text(exercise.starter())},
          {exercise.id() + ".hpp", read_text(exercise.header())},
          {"kit.hpp", read_text(data_folder() / "exercises/kit/kit.hpp")}};
}

std::vector<KitFile> written_files(const Task& task, const Input& input) {
  const Construction& construction = *task.exercise.construction;
  return {{task.id + ".txt", sheet_text(*task.written, construction, input, false)},
          {task.id + std::string(task_file_ending),
           task_file_text(*task.written, construction, input)}};
}

}  // namespace trellis::grader
