#include <fmt/core.h>

#include <algorithm>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "course/kit_files.hpp"
#include "grading/grade.hpp"
#include "intake/roster.hpp"

namespace trellis::grader {
namespace {

// `check` knows code by its exercise's name, so a task with another id gets a folder and a note.
void hand_out_code(const Task& task, const fs::path& folder) {
  const bool is_renamed = task.id != task.exercise.id();
  for (KitFile& file : code_files(task, task.id + ".md")) {
    if (is_renamed && file.name.ends_with(".md"))
      file.content +=
          fmt::format("\nFor this task, hand it in under the name `{}.cpp`.\n", task.id);
    write_file((is_renamed ? folder / task.id : folder) / file.name, file.content);
  }
}

}  // namespace

ExitStatus handout_command(const HandoutOptions& options) {
  const fs::path given = options.assignment;
  const Assignment assignment =
      read_assignment(fs::is_directory(given) ? given / "assignment.yaml" : given);
  const auto is_personal = [](const Task& task) { return task.written && !task.written->input; };
  if (options.roster.empty() && std::ranges::any_of(assignment.tasks, is_personal)) {
    throw InputError("this assignment has personal inputs; name the students with --roster FILE");
  }
  const Strings students = options.roster.empty() ? Strings{"all"} : read_roster(options.roster);
  const fs::path out = options.out;
  prepare_folder(out);

  in_parallel(students.size(), usable_cores(), [&](std::size_t i) {
    const fs::path folder = out / "students" / students[i];
    for (const Task& task : assignment.tasks) {
      if (!task.written) {
        hand_out_code(task, folder);
        continue;
      }
      const Construction& construction = *task.exercise.construction;
      const Input input =
          input_for(*task.written, construction, assignment.seed, task.id, students[i]);
      for (const KitFile& file : written_files(task, input))
        write_file(folder / file.name, file.content);
      write_file(out / "key" / students[i] / (task.id + ".txt"),
                 sheet_text(*task.written, construction, input, true));
    }
  });
  print(fmt::format("Wrote {} in {}, one to hand to each student.\n",
                    counted(students.size(), "folder"), (out / "students").string()));
  if (fs::exists(out / "key"))
    print(fmt::format("Keep {} to yourself: it holds the answers to the written tasks.\n",
                      (out / "key").string()));
  return Done;
}

}  // namespace trellis::grader
