#include "course/kit_files.hpp"

#include "course/portable.hpp"

namespace trellis::grader {

std::vector<PackedFile> code_files(const Task& task, const std::string& readme_name) {
  const Exercise& exercise = task.exercise;
  std::vector<PackedFile> files{{readme_name, read_text(exercise.readme())},
                                {exercise.id() + ".cpp", read_text(exercise.starter())},
                                {exercise.id() + ".hpp", read_text(exercise.header())},
                                {"kit.hpp", read_text(data_folder() / "exercises/kit/kit.hpp")}};
  if (exercise.own_folder.empty()) return files;
  const std::string folder = exercise.id() + std::string(own_exercise_ending);
  files.push_back({folder + "/exercise.yaml", exercise_text(exercise)});
  files.push_back({folder + "/sample.yaml", fixtures_text(task, Group::Sample)});
  return files;
}

std::vector<PackedFile> written_files(const Task& task, const Input& input) {
  const Construction& construction = *task.exercise.construction;
  return {{task.id + ".txt", sheet_text(*task.written, construction, input, false)},
          {task.id + std::string(task_file_ending),
           task_file_text(*task.written, construction, input)}};
}

}  // namespace trellis::grader
