#include "student/start.hpp"

#include <fmt/format.h>

#include "assignment/handout.hpp"
#include "course/personal_input.hpp"

namespace trellis::grader {

Task task_named(const std::string& id) {
  Strings ids = construction_ids();
  if (std::ranges::count(ids, id) > 0) return {id, load_exercise(construction_named(id))};
  const Strings bank = bank_names();
  if (std::ranges::count(bank, id) > 0) return bank_task(id);
  ids.insert(ids.end(), bank.begin(), bank.end());
  throw InputError(fmt::format("unknown exercise {}; {}", in_quotes(id), suggestion(id, ids)));
}

StartingFiles starting_files(Task task, bool by_hand, const std::string& seed,
                             const fs::path& folder) {
  const auto holds_another = [&](const NamedText& file) {
    return fs::is_regular_file(folder / file.name) && read_text(folder / file.name) != file.content;
  };
  if (task.is_code() && !by_hand) {
    task = practice_task(task.exercise);
    std::vector<NamedText> files = code_files(task, "README.md");
    if (holds_another(files.front())) files.front().name = task.id + ".md";
    return {files, task.exercise.id() + ".cpp", files.front().name};
  }
  if (!task.written) task.written = personal_task(task.construction());
  task.written->self_check = true;
  const Input input = input_for(*task.written, task.construction(), practice_seed, task.id, seed);
  if (holds_another(written_files(task, input).back()))
    task.id += "-" + replace_all(seed, "/", "-");
  return {written_files(task, input), task.id + ".txt"};
}

}  // namespace trellis::grader
