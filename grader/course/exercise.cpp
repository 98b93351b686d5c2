#include "course/exercise.hpp"

#include "formats/yaml.hpp"
#include "sandbox/process.hpp"

namespace trellis::grader {
namespace {

double read_weight(const Data& data) { return data.at("weight").number(0.01, 1000); }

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
  if (parts.items().size() != functions.size()) {
    parts.fail("a function is missing; list each of " + join(functions));
  }
  return weights;
}

}  // namespace

const fs::path& data_folder() {
  static const fs::path folder = [] {
    const fs::path here = own_executable().parent_path();
    for (const fs::path& prefix : {here, here.parent_path()}) {
      if (fs::exists(prefix / "share/trellis/exercises")) return prefix / "share/trellis";
    }
    throw GraderError("share/trellis is not beside the program; run it where it was built");
  }();
  return folder;
}

fs::path Exercise::folder() const { return data_folder() / "exercises" / id(); }

fs::path Exercise::samples() const { return data_folder() / "fixtures" / id() / "sample.yaml"; }

Exercise read_exercise(const Construction& construction, const Data& data) {
  data.allow_file_keys({"title", "parts", "groups", "limits"});
  if (!construction.has_code()) return {&construction, data.at("title").text(), {}, {}, {}};
  Exercise exercise{
      &construction, data.at("title").text(), read_parts(construction, data.at("parts")), {}, {}};

  data.at("groups").allow_keys(group_names());
  for (std::size_t i = 0; i < exercise.groups.size(); ++i) {
    const Data& group = data.at("groups").at(group_names()[i]);
    const bool generated =
        static_cast<Group>(i) != Group::Sample && static_cast<Group>(i) != Group::Instructor;
    group.allow_keys(generated ? Strings{"weight", "cases"} : Strings{"weight"});
    exercise.groups[i] = {read_weight(group), generated ? group.at("cases").integer(0, 10000) : 0};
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

Exercise load_exercise(const Construction& construction) {
  return read_exercise(construction,
                       read_yaml(data_folder() / "exercises" / construction.id / "exercise.yaml"));
}

}  // namespace trellis::grader
