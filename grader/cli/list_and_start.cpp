#include <fmt/format.h>

#include <algorithm>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "formats/json.hpp"
#include "student/start.hpp"

namespace trellis::grader {

namespace {

void list_bank(bool json) {
  Data list = Data::list();
  Figure table;
  for (const std::string& name : bank_names()) {
    const Task task = bank_task(name);
    list.push(Data::map({{"id", name},
                         {"title", task.exercise.title},
                         {"exercise", task.exercise.id()},
                         {"question", task.written->wording()}}));
    table.rows.push_back({{name}, {task.exercise.title}, {task.exercise.id()}});
  }
  print(json ? to_json(list, true) + '\n' : document_text({SideBySide{table}}, stdout_style()));
}

}  // namespace

ExitStatus list_command(const ListOptions& options) {
  const bool json = options.json;
  if (options.bank) {
    list_bank(json);
    return Done;
  }
  Data list = Data::list();
  Figure table;
  for (const Construction& construction : catalogue()) {
    const Exercise exercise = load_exercise(construction);
    Strings functions;
    for (const WeightedPart& each : exercise.parts) functions.push_back(each.part->function);
    list.push(Data::map({{"id", exercise.id()},
                         {"title", exercise.title},
                         {"parts", functions},
                         {"input", construction.signature.keys()}}));
    table.rows.push_back({{exercise.id()},
                          {exercise.title},
                          {construction.has_code() ? "code or written" : "written"}});
  }
  print(json ? to_json(list, true) + '\n' : document_text({SideBySide{table}}, stdout_style()));
  return Done;
}

ExitStatus start_command(const StartOptions& options) {
  const Task task = task_named(options.id);
  const fs::path folder = options.folder.empty() ? options.id : options.folder;
  prepare_folder(folder);
  const auto [files, answer, readme] = starting_files(task, options.written, options.seed, folder);
  write_missing(folder, files);
  print(readme.empty()
            ? fmt::format("\nFill in {}, and try it with: trellis check {}\n", answer,
                          (folder / answer).string())
            : fmt::format(
                  "\nRead {}, write your code in {}, and try it with: trellis check {}\n"
                  "An IDE can open the folder as a CMake project, whose tests are the samples.\n",
                  readme, answer, folder.string()));
  return Done;
}

}  // namespace trellis::grader
