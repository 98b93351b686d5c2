#include "course/exercise.hpp"

#include <fmt/format.h>
#include "formats/yaml.hpp"

namespace trellis::grader {
namespace {

double read_weight(const Data& data) { return data.at("weight").number(0.01, 1000); }

bool is_generated(std::size_t group) {
  return static_cast<Group>(group) != Group::Sample &&
         static_cast<Group>(group) != Group::Instructor;
}

std::vector<WeightedPart> read_parts(const Construction& construction, const Data& listed) {
  Strings functions;
  std::vector<WeightedPart> parts;
  for (const Part* part : construction.parts) {
    functions.push_back(part->function);
    parts.push_back({part});
  }
  for (const Data& item : listed.items()) {
    item.allow_keys({"function", "weight"});
    double& weight = parts[item.at("function").choice(functions)].weight;
    if (weight != 0) item.fail("this function is listed twice; keep one of the two");
    weight = read_weight(item);
  }
  std::erase_if(parts, [](const WeightedPart& each) { return each.weight == 0; });
  if (parts.empty()) listed.fail("no function is asked for; list some of " + join(functions));
  return parts;
}

}  // namespace

Exercise with_settings(Exercise exercise, const Data& data) {
  if (const Data* title = data.find("title")) exercise.title = title->text();
  if (const Data* parts = data.find("parts");
      parts != nullptr && !exercise.construction->is_custom())
    exercise.parts = read_parts(*exercise.construction, *parts);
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

void write_plan(const Exercise& exercise, Data& data) {
  Data groups = Data::map();
  for (std::size_t i = 0; i < exercise.groups.size(); ++i) {
    Data group = Data::map({{"weight", Data::exact(exercise.groups[i].weight)}});
    if (is_generated(i)) group.add("cases", exercise.groups[i].cases);
    groups.add(group_names()[i], group);
  }
  data.add("groups", groups);
  data.add("limits", Data::map({{"cpu_seconds", Data::exact(exercise.limits.cpu_seconds)},
                                {"memory_mib", exercise.limits.memory_mib}}));
}

std::string exercise_text(const Exercise& exercise) {
  Data parts = Data::list();
  for (const auto& [part, weight] : exercise.parts)
    parts.push(Data::map({{"function", part->function}, {"weight", Data::exact(weight)}}));
  Data data = Data::map({{"format", 1},
                         {"construction", exercise.id()},
                         {"title", exercise.title},
                         {"parts", parts}});
  write_plan(exercise, data);
  return to_yaml(data);
}

}  // namespace trellis::grader
