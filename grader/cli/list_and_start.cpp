#include <fmt/core.h>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "course/exercise.hpp"
#include "formats/json.hpp"

namespace trellis::grader {

ExitStatus list_command(bool json) {
  Data list = Data::list();
  Figure table;
  for (const Construction& construction : catalogue()) {
    const Exercise exercise = load_exercise(construction);
    Strings functions;
    for (const Part& part : construction.parts) functions.push_back(part.function);
    list.push(Data::map({{"id", exercise.id()},
                         {"title", exercise.title},
                         {"parts", functions},
                         {"input", construction.signature.keys()}}));
    table.rows.push_back({{exercise.id()}, {exercise.title}});
  }
  print(json ? to_json(list, true) + '\n' : document_text({SideBySide{table}}, stdout_style()));
  return Done;
}

ExitStatus start_command(const std::string& id, const std::string& folder) {
  const Exercise exercise = load_exercise(construction_named(id));
  const fs::path target = folder.empty() ? id : folder;
  prepare_folder(target);

  const fs::path task = exercise.folder() / "README.md";
  const bool has_other_readme = fs::is_regular_file(target / "README.md") &&
                                fs::file_size(target / "README.md") != fs::file_size(task);
  const std::string task_name = has_other_readme ? id + ".md" : "README.md";
  for (const auto& [from, name] : std::initializer_list<std::pair<fs::path, std::string>>{
           {task, task_name},
           {exercise.starter(), id + ".cpp"},
           {exercise.header(), id + ".hpp"},
           {data_folder() / "exercises/kit/kit.hpp", "kit.hpp"}}) {
    const bool is_there = fs::exists(fs::symlink_status(target / name));
    if (!is_there) write_file(target / name, read_text(from));
    print(fmt::format("{} {}\n", is_there ? "kept " : "wrote", (target / name).string()));
  }
  print(fmt::format("\nRead {}, write your code in {}.cpp, and try it with: trellis check {}\n",
                    task_name, id, target.string()));
  return Done;
}

}  // namespace trellis::grader
