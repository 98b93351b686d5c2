#include "tests/bench.hpp"

#include <sys/wait.h>

#include <fstream>
#include <nlohmann/json.hpp>

#include "feedback/text.hpp"
#include "formats/yaml.hpp"
#include "marking/sheet_marking.hpp"

namespace trellis::grader {
namespace {

Data converted(const nlohmann::ordered_json& json) {
  if (json.is_null()) return {};
  if (json.is_boolean()) return json.get<bool>();
  if (json.is_number()) return json.get<double>();
  if (json.is_string()) return json.get<std::string>();
  Data data = json.is_array() ? Data::list() : Data::map();
  for (const auto& item : json.items()) {
    if (json.is_array()) data.push(converted(item.value()));
    if (json.is_object()) data.add(item.key(), converted(item.value()));
  }
  return data;
}

}  // namespace

fs::path Bench::write(const std::string& name, std::string_view content) const {
  write_file(path(name), content);
  return path(name);
}

std::string Bench::read(const std::string& name) const {
  std::ifstream file(path(name), std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

Ran Bench::run(const std::string& command) const {
  const std::string line = "cd '" + path().string() + "' && PATH='" + build_folder().string() +
                           "':$PATH && { " + command + "\n} >.out 2>.err </dev/null";
  const int status = std::system(line.c_str());
  return {WEXITSTATUS(status), read(".out"), read(".err")};
}

void Bench::copy_product(const std::string& name) const {
  const std::string built = "'" + build_folder().string() + "'";
  run("mkdir " + name + "; tar ch --exclude=source -C " + built + " trellis share | tar x -C " +
      name);
}

fs::path build_folder() { return own_executable().parent_path(); }

fs::path checkout() { return fs::canonical(data_folder() / "exercises").parent_path(); }

Strings ids_with_code() {
  Strings ids = construction_ids();
  std::erase_if(ids, [](const std::string& id) { return !construction_named(id).has_code(); });
  return ids;
}

std::string solution_of(const std::string& exercise) {
  return read_text(checkout() / "exercises" / exercise / "solution.cpp");
}

Data parse_json(const std::string& text) { return converted(nlohmann::ordered_json::parse(text)); }

Input input_for(const std::string& construction, const std::string& yaml) {
  return construction_named(construction).signature.read(parse_yaml(yaml, "in.yaml"));
}

std::string refusal(const std::function<void()>& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

std::string replaced(std::string text, const std::string& old_part, const std::string& new_part) {
  return text.replace(text.find(old_part), old_part.size(), new_part);
}

TaskResult graded(const std::string& exercise, const std::string& source, bool with_hidden) {
  const Task task = practice_task(construction_named(exercise));
  Suite suite = prepare_suite(
      task, with_hidden ? generate_cases(task.exercise, "tests") : std::vector<Case>{});
  suite.probes = !with_hidden;
  const Sandbox sandbox(data_folder() / "kit", {exercise}, machine_layers(true));
  return mark_code(sandbox.compiler(), suite, {HandedIn::State::Found, source});
}

TaskResult marked(const std::string& exercise, const std::string& yaml, const std::string& sheet,
                  const std::string& file) {
  const Task task{.id = exercise,
                  .exercise = load_exercise(construction_named(exercise)),
                  .points = 100,
                  .written = WrittenTask{}};
  return mark_sheets(task, input_for(exercise, yaml), {{HandedIn::State::Found, sheet, file}});
}

std::string feedback_of(const TaskResult& result, Disclosure level) {
  return feedback_text(result, level, {.width = 10000});
}

bool has_tool(const std::string& name) {
  if (find_on_path(name)) return true;
  if (std::getenv("TRELLIS_REQUIRE_TOOLS") != nullptr) ADD_FAILURE() << name << " is not installed";
  return false;
}

std::string identifier(std::string text) {
  std::ranges::replace_if(
      text, [](unsigned char c) { return std::isalnum(c) == 0; }, '_');
  return text;
}

}  // namespace trellis::grader
