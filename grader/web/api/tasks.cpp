// A task travels as the text of its .task.yaml, and an answer as the text of its sheet. So the page
// marks just what `check` and `grade` would read.
#include <map>

#include "api/requests.hpp"
#include "course/personal_input.hpp"
#include "course/seal.hpp"
#include "course/sheet_text.hpp"
#include "formats/yaml.hpp"
#include "marking/sheet_marking.hpp"

namespace trellis::grader {
namespace {

Task task_in(const Data& request) {
  const Data file = parse_yaml(request.at("task").text(), "task");
  return task_from_file("answer", {.construction = &construction_named(file.at("exercise"))}, file);
}

// What guesses earn is worked out once for each task, and a student checks one task many times.
struct OpenTask {
  explicit OpenTask(const Data& request)
      : text(request.at("task").text()),
        task(task_in(request)),
        marker(task, *task.written->input) {}

  std::string text;
  Task task;
  SheetMarker marker;
};

}  // namespace

// The same input as `trellis start ID --seed NUMBER` gives.
Data draw_task(const Data& request) {
  static std::map<const Construction*, WrittenTask> usual;
  const Construction& construction = construction_named(request.at("exercise"));
  if (!usual.contains(&construction)) usual[&construction] = personal_task(construction);
  Task task{.id = construction.id,
            .exercise = {.construction = &construction},
            .written = usual.at(&construction)};
  task.written->self_check = true;
  return task_file_text(task, input_for(*task.written, construction, practice_seed, task.id,
                                        request.at("seed").text()));
}

Data open_task(const Data& request) {
  const Task task = task_in(request);
  const Construction& construction = task.construction();
  const WrittenTask& written = *task.written;
  const Input& input = *written.input;
  Data questions = Data::list();
  for (const Question& each : written.questions_for(construction, input))
    questions.push(Data::map(
        {{"name", each.name}, {"form", each.form(input, each.right_answer(input), false)}}));
  const std::string blank = sheet_text(written, construction, input, false);
  return Data::map({{"exercise", construction.id},
                    {"instructions", instructions_for(written, construction, input)},
                    {"wording", written.wording()},
                    {"given", figures_data(shown_input(written, construction, input))},
                    {"head", blank.substr(0, blank.find("\n\n") + 1)},
                    {"questions", questions},
                    {"isJudged", written.self_check},
                    {"hasSteps", written.self_check && construction.derivation != nullptr}});
}

Data mark_task(const Data& request) {
  static std::optional<OpenTask> last;
  if (!last || last->text != request.at("task").text()) last.emplace(request);
  last->task.points = request.at("points").number(0, 10000);
  return result_data(
      last->marker.mark({.text = request.at("sheet").text(), .name = request.at("name").text()},
                        last->task.written->self_check ? Purpose::Mark : Purpose::ReadOnly));
}

Data open_seal(const Data& request) {
  const std::string& salt = request.at("salt").text();
  const std::string& id = request.at("id").text();
  const Data* sealed = request.find("hex");
  return sealed != nullptr ? with_seal_turned(from_hex(sealed->text()), salt, id)
                           : seal_label(salt, id);
}

}  // namespace trellis::grader
