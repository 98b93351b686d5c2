#include <fmt/core.h>

#include <algorithm>

#include "cli/class_input.hpp"
#include "cli/console.hpp"
#include "course/kit_files.hpp"
#include "grading/grade.hpp"
#include "intake/roster.hpp"

namespace trellis::grader {
namespace {

// `check` knows code by its exercise's name, so a task with another id gets a folder and a note.
std::vector<PackedFile> code_handout(const Task& task) {
  std::vector<PackedFile> files = code_files(task, task.id + ".md");
  if (task.id == task.exercise.id()) return files;
  files[0].content +=
      fmt::format("\nFor this task, hand it in under the name `{}.cpp`.\n", task.id);
  for (PackedFile& file : files) file.name.insert(0, task.id + "/");
  return files;
}

}  // namespace

ExitStatus handout_command(const HandoutOptions& options) {
  const Assignment assignment = assignment_at(options.assignment);
  if (options.roster.empty() && std::ranges::any_of(assignment.tasks, &Task::is_personal)) {
    throw InputError("this assignment has personal inputs; name the students with --roster FILE");
  }
  const std::vector<Student> students =
      options.roster.empty() ? std::vector{Student{"all"}} : read_roster(options.roster).students;
  const fs::path out = options.out;
  prepare_folder(out);

  in_parallel(students.size(), usable_cores(), [&](std::size_t i) {
    const std::string& id = students[i].id;
    std::map<std::string, PackedFile> by_name;  // the tasks share kit.hpp
    for (const Task& task : assignment.tasks) {
      const Construction& construction = *task.exercise.construction;
      const Input input = task.written
                              ? input_for(*task.written, construction, assignment.seed, task.id, id)
                              : Input();
      for (const PackedFile& file : task.written ? written_files(task, input) : code_handout(task))
        by_name[file.name] = file;
      if (task.written)
        write_file(out / "key" / id / (task.id + ".txt"),
                   sheet_text(*task.written, construction, input, true));
    }
    std::vector<PackedFile> files;
    files.reserve(by_name.size());
    for (const auto& [name, file] : by_name) files.push_back(file);
    write_files(out / "students" / id, files);
    write_file(out / "zips" / (id + ".zip"), packed(files, ArchiveFormat::Zip));
  });
  print(fmt::format("Wrote {} in {}, one to hand to each student, and the same packed in {}.\n",
                    counted(students.size(), "folder"), (out / "students").string(),
                    (out / "zips").string()));
  if (fs::exists(out / "key"))
    print(fmt::format("Keep {} to yourself: it holds the answers to the written tasks.\n",
                      (out / "key").string()));
  return Done;
}

}  // namespace trellis::grader
