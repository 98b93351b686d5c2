#include "assignment/course_files.hpp"

#include <fmt/format.h>

#include "assignment/custom_folder.hpp"
#include "course/sheet_text.hpp"
#include "custom/custom.hpp"
#include "formats/json.hpp"
#include "formats/yaml.hpp"
#include "system/data_folder.hpp"
#include "system/input_files.hpp"

namespace trellis::grader {
namespace {

fs::path bank_folder() { return data_folder() / "exercises/bank"; }

fs::path built_in_folder(const std::string& id) { return data_folder() / "exercises" / id; }

fs::path own_or(const Exercise& exercise, const fs::path& built_in) {
  const fs::path own = exercise.own_folder / built_in.filename();
  return !exercise.own_folder.empty() && fs::exists(own) ? own : built_in;
}

}  // namespace

Exercise load_exercise(const Construction& construction) {
  const fs::path folder = built_in_folder(construction.id);
  const Data data = read_yaml(folder / "exercise.yaml");
  data.allow_file_keys({"title", "parts", "groups", "limits"});
  Exercise exercise = with_settings({&construction}, data);
  if (!construction.has_code()) return exercise;
  static_cast<void>(data.at("parts"));
  exercise.header = read_text(folder / (construction.id + ".hpp"));
  exercise.starter = read_text(folder / (construction.id + ".cpp"));
  return exercise;
}

Exercise load_own_exercise(const fs::path& folder) {
  const Data data = read_yaml(folder / "exercise.yaml");
  if (describes_custom(data)) return load_custom_exercise(folder, data);
  if (data.find("construction") == nullptr)
    data.fail(
        "add 'input' for an exercise with a solution of its own, or else the 'construction' of the "
        "course that it adapts");
  data.allow_file_keys({"construction", "title", "parts", "groups", "limits"});
  Exercise exercise =
      with_settings(load_exercise(construction_named(data.at("construction"))), data);
  exercise.own_folder = folder;
  if (const fs::path starter = folder / (exercise.id() + ".cpp"); fs::exists(starter))
    exercise.starter = read_text(starter);
  return exercise;
}

Exercise exercise_named(const Data& name) {
  const fs::path folder =
      (fs::path(name.place().file).parent_path() / name.text()).lexically_normal();
  std::error_code error;
  const bool is_there = fs::exists(folder / "exercise.yaml", error);
  if (name.text().find('/') == std::string::npos &&
      (!is_there || name.text().empty() || std::ranges::count(construction_ids(), name.text()) > 0))
    return load_exercise(construction_named(name));
  if (!is_there) {
    name.fail(fmt::format("there is no {}; make it with: trellis new ID {}",
                          (folder / "exercise.yaml").string(), folder.string()));
  }
  return load_own_exercise(folder);
}

fs::path exercise_file(const Exercise& exercise, const std::string& name) {
  return own_or(exercise, built_in_folder(exercise.id()) / name);
}

std::string readme_of(const Exercise& exercise) {
  if (!exercise.custom) return read_text(exercise_file(exercise, "README.md"));
  const fs::path own = fs::path(exercise.own_folder) / "README.md";
  std::string text =
      fs::exists(own)
          ? trimmed(read_text(own))
          : fmt::format("# {}\n\nWrite the functions that `{}.hpp` declares:\n\n```cpp\n{}```",
                        exercise.title, exercise.id(), exercise.header);
  if (text.find("\n## Check and hand in") != npos) return text + '\n';
  return text + fmt::format(
                    "\n\n## Check and hand in\n\nWrite your code in `{}.cpp`, which is the file to "
                    "hand in.\n\n"
                    "- In an IDE, open this folder as a CMake project and run its tests, which are "
                    "the sample cases.\n"
                    "- With Trellis installed, `trellis check` in this folder tries the samples "
                    "and small practice\n"
                    "  cases, and `trellis check --thorough` tries all the kinds of case that "
                    "grading uses.\n",
                    exercise.id());
}

std::string model_solution(const Exercise& exercise) {
  if (exercise.custom)
    return exercise.custom->secrets.empty() ? "" : exercise.custom->secrets[0].content;
  const fs::path file = exercise_file(exercise, "solution.cpp");
  return fs::exists(file) ? read_text(file) : "";
}

std::string kit_header() { return read_text(built_in_folder("kit") / "kit.hpp"); }

fs::path samples_file(const Exercise& exercise) {
  return own_or(exercise, data_folder() / "fixtures" / exercise.id() / "sample.yaml");
}

std::vector<Case> read_fixtures(const fs::path& file, const Construction& construction,
                                Group group) {
  const Data data = read_yaml(file);
  std::vector<Case> cases = read_cases(data, construction, group);
  if (cases.empty())
    data.at("cases").fail("there is no case here; add one, or do without this file");
  return cases;
}

std::string save_fixture(const fs::path& file, const Construction& construction,
                         const Input& input) {
  std::string text =
      fs::exists(file) ? read_text(file) : "format: 1\nexercise: " + construction.id + "\ncases:\n";
  const auto cases = [&] {
    return read_cases(parse_yaml(text, file, &on_disk()), construction, Group::Sample);
  };
  const std::vector<Case> before = cases();
  for (const Case& each : before) {
    if (to_json(each.input.data()) == to_json(input.data())) return each.name;
  }
  std::string name;
  for (int number = 1; name.empty() || std::ranges::count(before, name, &Case::name) > 0;
       ++number) {
    name = "saved-" + std::to_string(number);
  }

  Data item = Data::list();
  item.push(
      Data::map({{"name", name}, {"input", input.data()}, {"expect", construction.solve(input)}}));
  if (!text.ends_with('\n')) text += '\n';
  for (const std::string& line : lines_of(to_yaml(item))) text += "  " + line + '\n';
  try {
    cases();
  } catch (const InputError&) {
    throw InputError({file},
                     "no case can be added at the end of this file; make 'cases' its last "
                     "key, and indent each '- name' by two spaces");
  }
  write_file(file, text);
  return name;
}

Strings bank_names() {
  Strings names;
  for (const fs::path& file : folder_entries(bank_folder())) {
    if (file.extension() == ".yaml") names.push_back(file.stem());
  }
  return names;
}

Task bank_task(const Data& name) {
  static_cast<void>(name.choice(bank_names()));
  const BankTask entry =
      read_bank_task(name.text(), read_yaml(bank_folder() / (name.text() + ".yaml")));
  Task task{entry.name, load_exercise(*entry.construction), 100};
  task.exercise.title = entry.title;
  task.written = entry.written;
  return task;
}

Task practice_task(const Exercise& exercise) {
  if (exercise.custom) return {exercise.id(), exercise, 100, exercise.custom->samples};
  return {exercise.id(), exercise, 100,
          read_fixtures(samples_file(exercise), *exercise.construction, Group::Sample)};
}

Task read_task_file(const fs::path& file) {
  const Data data = read_yaml(file);
  const std::string name = file.filename();
  return task_from_file(name.substr(0, name.size() - task_file_ending.size()),
                        load_exercise(construction_named(data.at("exercise"))), data);
}

}  // namespace trellis::grader
