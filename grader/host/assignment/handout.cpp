#include "assignment/handout.hpp"

#include <fmt/format.h>
#include <map>

#include "assignment/portable.hpp"
#include "assignment/workbook.hpp"
#include "course/personal_input.hpp"
#include "course/sheet_text.hpp"
#include "system/data_folder.hpp"
#include "system/parallel.hpp"
#include "system/process.hpp"

namespace trellis::grader {
namespace {

// `check` knows code by its exercise's name, so a task with another id gets a folder and a note.
std::vector<NamedText> code_handout(const Task& task) {
  std::vector<NamedText> files = code_files(task, task.id + ".md");
  if (task.id == task.exercise.id()) return files;
  files[0].content +=
      fmt::format("\nFor this task, hand it in under the name `{}.cpp`.\n", task.id);
  for (NamedText& file : files) file.name.insert(0, task.id + "/");
  return files;
}

OwnTasks write_handout(const Assignment& assignment, const std::string& student,
                       const fs::path& out) {
  OwnTasks own;
  std::map<std::string, NamedText> by_name;  // the tasks share kit.hpp
  for (const Task& task : assignment.tasks) {
    if (task.is_code()) {
      for (const NamedText& file : code_handout(task)) by_name[file.name] = file;
      continue;
    }
    if (!task.written) {
      if (!task.question.empty())
        by_name[task.id + ".md"] = {task.id + ".md", task.question + '\n'};
      continue;
    }
    const Input input =
        input_for(*task.written, task.construction(), assignment.seed, task.id, student);
    for (const NamedText& file : written_files(task, input)) by_name[file.name] = file;
    if (task.is_personal())
      own[task.id] = by_name.at(task.id + std::string(task_file_ending)).content;
    write_file(out / "key" / student / (task.id + ".txt"),
               sheet_text(*task.written, task.construction(), input, true));
  }
  std::vector<NamedText> files;
  files.reserve(by_name.size());
  for (const auto& [name, file] : by_name) files.push_back(file);
  write_files(out / "students" / student, files);
  write_file(out / "zips" / (student + ".zip"), packed(files, ArchiveFormat::Zip));
  return own;
}

}  // namespace

std::vector<NamedText> code_files(const Task& task, const std::string& readme_name) {
  const Exercise& exercise = task.exercise;
  std::vector<NamedText> files{{readme_name, read_text(exercise_file(exercise, "README.md"))},
                               {exercise.id() + ".cpp", exercise.starter},
                               {exercise.id() + ".hpp", exercise.header},
                               {"kit.hpp", read_text(data_folder() / "exercises/kit/kit.hpp")}};
  if (exercise.own_folder.empty()) return files;
  const std::string folder = exercise.id() + std::string(own_exercise_ending);
  files.push_back({folder + "/exercise.yaml", exercise_text(exercise)});
  files.push_back({folder + "/sample.yaml", fixtures_text(task, Group::Sample)});
  return files;
}

std::vector<NamedText> written_files(const Task& task, const Input& input) {
  const Construction& construction = *task.exercise.construction;
  return {{task.id + ".txt", sheet_text(*task.written, construction, input, false)},
          {task.id + std::string(task_file_ending), task_file_text(task, input)}};
}

void write_handouts(const Assignment& assignment, const std::vector<Student>& students,
                    const fs::path& out) {
  prepare_folder(out);
  std::vector<OwnTasks> own(students.size());
  in_parallel(students.size(), usable_cores(),
              [&](std::size_t i) { own[i] = write_handout(assignment, students[i].id, out); });
  if (has_workbook())
    write_file(out / "workbook/index.html", homework_workbook(assignment, students, own));
}

}  // namespace trellis::grader
