#include "assignment/handout.hpp"

#include <fmt/format.h>
#include <map>

#include "assignment/cover.hpp"
#include "assignment/custom_folder.hpp"
#include "assignment/portable.hpp"
#include "assignment/workbook.hpp"
#include "course/personal_input.hpp"
#include "course/sheet_text.hpp"
#include "custom/recording.hpp"
#include "intake/answers.hpp"
#include "project/samples_source.hpp"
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

// By their names, since the tasks share kit.hpp and the project.
using Handout = std::map<std::string, NamedText>;

Handout code_handouts(const Assignment& assignment) {
  Handout by_name;
  for (const Task& task : assignment.tasks) {
    if (!task.is_code()) continue;
    for (const NamedText& file : code_handout(task)) by_name[file.name] = file;
  }
  return by_name;
}

// `by_name` has what is the same for all.
OwnTasks write_handout(const Assignment& assignment, const std::string& student, Handout by_name,
                       const fs::path& out) {
  OwnTasks own;
  for (const Task& task : assignment.tasks) {
    if (task.is_code()) continue;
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
  std::vector<NamedText> files{{readme_name, readme_of(exercise)},
                               {exercise.id() + ".cpp", exercise.starter},
                               {exercise.id() + ".hpp", exercise.header},
                               {"kit.hpp", kit_header()}};
  const SamplesSource samples = samples_source(task, files.back().content);
  const fs::path project = data_folder() / "exercises/kit/project";
  files.push_back({"CMakeLists.txt", read_text(project / "CMakeLists.txt")});
  files.push_back(
      {"samples/" + exercise.id() + std::string(samples_ending) + ".cpp", samples.text});
  for (const std::string& header : samples.headers)
    files.push_back(
        {"samples/" + header,
         read_text((header == "wire.hpp" ? project.parent_path() : project / "samples") / header)});
  if (exercise.own_folder.empty()) return files;
  const std::string folder = exercise.id() + std::string(own_exercise_ending);
  for (const NamedText& file :
       exercise.custom ? students_copy(exercise, recording_text(exercise))
                       : std::vector<NamedText>{{"exercise.yaml", exercise_text(exercise)}})
    files.push_back({folder + "/" + file.name, file.content});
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
  Handout common = code_handouts(assignment);
  common.try_emplace(cover_name, NamedText{cover_name, cover_text(assignment)});
  in_parallel(students.size(), usable_cores(), [&](std::size_t i) {
    own[i] = write_handout(assignment, students[i].id, common, out);
  });
  if (has_workbook()) write_homework_workbook(out / "workbook", assignment, students, own);
}

}  // namespace trellis::grader
