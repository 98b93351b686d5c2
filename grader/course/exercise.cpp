#include "course/exercise.hpp"

#include <fmt/core.h>
#include "formats/yaml.hpp"
#include "sandbox/process.hpp"

namespace trellis::grader {
namespace {

double read_weight(const Data& data) { return data.at("weight").number(0.01, 1000); }

bool is_generated(std::size_t group) {
  return static_cast<Group>(group) != Group::Sample &&
         static_cast<Group>(group) != Group::Instructor;
}

std::vector<double> read_parts(const Construction& construction, const Data& parts) {
  Strings functions;
  for (const Part& part : construction.parts) functions.push_back(part.function);
  std::vector<double> weights(functions.size());
  for (const Data& part : parts.items()) {
    part.allow_keys({"function", "weight"});
    double& weight = weights[part.at("function").choice(functions)];
    if (weight != 0) part.fail("this function is listed twice; keep one of the two");
    weight = read_weight(part);
  }
  if (parts.items().empty())
    parts.fail("no function is asked for; list some of " + join(functions));
  return weights;
}

// Whatever `data` leaves out stays as it is.
Exercise changed(Exercise exercise, const Data& data) {
  if (const Data* title = data.find("title")) exercise.title = title->text();
  if (const Data* parts = data.find("parts"))
    exercise.part_weights = read_parts(*exercise.construction, *parts);
  const Data* groups = data.find("groups");
  for (std::size_t i = 0; groups != nullptr && i < groups->keys().size(); ++i) {
    const std::size_t index = groups->keys()[i].choice(group_names());
    const Data& group = groups->values()[i];
    group.allow_keys(is_generated(index) ? Strings{"weight", "cases"} : Strings{"weight"});
    if (group.find("weight") != nullptr) exercise.groups[index].weight = read_weight(group);
    if (const Data* cases = group.find("cases"))
      exercise.groups[index].cases = cases->integer(0, 10000);
  }
  if (const Data* limits = data.find("limits")) {
    limits->allow_keys({"cpu_seconds", "memory_mib"});
    if (const Data* cpu = limits->find("cpu_seconds"))
      exercise.limits.cpu_seconds = cpu->number(0.1, 60);
    if (const Data* mib = limits->find("memory_mib"))
      exercise.limits.memory_mib = mib->integer(64, 8192);
  }
  return exercise;
}

}  // namespace

const fs::path& data_folder() {
  static const fs::path folder = [] {
    const fs::path here = own_executable().parent_path();
    for (const fs::path& prefix : {here, here.parent_path()}) {
      if (fs::exists(prefix / "share/trellis/exercises")) return prefix / "share/trellis";
    }
    throw GraderError(
        "share/trellis is not beside the program; run it where it was built or installed");
  }();
  return folder;
}

fs::path Exercise::folder() const { return data_folder() / "exercises" / id(); }

fs::path Exercise::samples() const {
  return own_or(data_folder() / "fixtures" / id() / "sample.yaml");
}

fs::path Exercise::own_or(const fs::path& file) const {
  return !own_folder.empty() && fs::exists(own_folder / file.filename())
             ? own_folder / file.filename()
             : file;
}

Exercise load_exercise(const Construction& construction) {
  const Data data = read_yaml(data_folder() / "exercises" / construction.id / "exercise.yaml");
  data.allow_file_keys({"title", "parts", "groups", "limits"});
  if (construction.has_code()) static_cast<void>(data.at("parts"));
  return changed({&construction}, data);
}

Exercise load_own_exercise(const fs::path& folder) {
  const Data data = read_yaml(folder / "exercise.yaml");
  data.allow_file_keys({"construction", "title", "parts", "groups", "limits"});
  Exercise exercise = changed(load_exercise(construction_named(data.at("construction"))), data);
  exercise.own_folder = folder;
  return exercise;
}

Exercise exercise_named(const Data& name) {
  if (name.text().find('/') == std::string::npos) return load_exercise(construction_named(name));
  const fs::path folder =
      (fs::path(name.place().file).parent_path() / name.text()).lexically_normal();
  if (std::error_code error; !fs::exists(folder / "exercise.yaml", error)) {
    name.fail(fmt::format("there is no {}; make it with: trellis new ID {}",
                          (folder / "exercise.yaml").string(), folder.string()));
  }
  return load_own_exercise(folder);
}

std::string exercise_text(const Exercise& exercise) {
  Data parts = Data::list();
  for (std::size_t i = 0; i < exercise.part_weights.size(); ++i) {
    if (exercise.part_weights[i] > 0)
      parts.push(Data::map({{"function", exercise.construction->parts[i].function},
                            {"weight", Data::exact(exercise.part_weights[i])}}));
  }
  Data groups = Data::map();
  for (std::size_t i = 0; i < exercise.groups.size(); ++i) {
    Data group = Data::map({{"weight", Data::exact(exercise.groups[i].weight)}});
    if (is_generated(i)) group.add("cases", exercise.groups[i].cases);
    groups.add(group_names()[i], group);
  }
  return to_yaml(
      Data::map({{"format", 1},
                 {"construction", exercise.id()},
                 {"title", exercise.title},
                 {"parts", parts},
                 {"groups", groups},
                 {"limits", Data::map({{"cpu_seconds", Data::exact(exercise.limits.cpu_seconds)},
                                       {"memory_mib", exercise.limits.memory_mib}})}}));
}

}  // namespace trellis::grader
