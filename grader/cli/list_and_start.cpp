#include <fmt/core.h>

#include <algorithm>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "course/bank.hpp"
#include "course/kit_files.hpp"
#include "formats/json.hpp"

namespace trellis::grader {

namespace {

void list_bank(bool json) {
  Data list = Data::list();
  Figure table;
  for (const std::string& name : bank_names()) {
    const BankTask task = read_bank_task(name);
    list.push(Data::map({{"id", name},
                         {"title", task.title},
                         {"exercise", task.construction->id},
                         {"question", task.written.question}}));
    table.rows.push_back({{name}, {task.title}, {task.construction->id}});
  }
  print(json ? to_json(list, true) + '\n' : document_text({SideBySide{table}}, stdout_style()));
}

// An exercise, or a task of the bank.
Task task_named(const std::string& id) {
  Strings ids = construction_ids();
  if (std::ranges::count(ids, id) > 0) return {id, load_exercise(construction_named(id))};
  const Strings bank = bank_names();
  if (std::ranges::count(bank, id) > 0) return bank_task(id);
  ids.insert(ids.end(), bank.begin(), bank.end());
  throw InputError(fmt::format("unknown exercise {}; {}", in_quotes(id), suggestion(id, ids)));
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
    for (const Part& part : construction.parts) functions.push_back(part.function);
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
  Task task = task_named(options.id);
  const Construction& construction = *task.exercise.construction;
  const fs::path target = options.folder.empty() ? options.id : options.folder;
  prepare_folder(target);
  const auto holds_another = [&](const PackedFile& file) {
    return fs::is_regular_file(target / file.name) && read_text(target / file.name) != file.content;
  };

  std::vector<PackedFile> files;
  std::string advice;
  if (options.written || !construction.has_code()) {
    if (!task.written) task.written = {.size = construction.paper.usual_size};
    task.written->self_check = true;
    const Input input =
        input_for(*task.written, construction, practice_seed, task.id, options.seed);
    if (holds_another(written_files(task, input).back()))
      task.id += "-" + replace_all(options.seed, "/", "-");
    files = written_files(task, input);
    advice = fmt::format("Fill in {}, and try it with: trellis check {}", files[0].name,
                         (target / files[0].name).string());
  } else {
    files = code_files(task, "README.md");
    if (holds_another(files[0])) files[0].name = task.id + ".md";
    advice = fmt::format("Read {}, write your code in {}, and try it with: trellis check {}",
                         files[0].name, files[1].name, target.string());
  }
  write_missing(target, files);
  print('\n' + advice + '\n');
  return Done;
}

}  // namespace trellis::grader
