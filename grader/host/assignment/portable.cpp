#include "assignment/portable.hpp"

#include "assignment/custom_folder.hpp"
#include "formats/yaml.hpp"

namespace trellis::grader {

Data task_entry(const Task& task) {
  if (task.is_manual) return Data::map({{"id", task.id}, {"answer", "manual"}});
  Data entry = Data::map(
      {{"id", task.id}, {"exercise", task.is_code() ? "./" + task.id : task.exercise.id()}});
  if (!task.prices.empty()) entry.add("mistakes", prices_data(task.prices));
  if (task.is_code()) {
    if (!fixtures_text(task, Group::Instructor).empty())
      entry.add("fixtures", task.id + "/hidden.yaml");
    entry.add("release_fixtures", task.release_fixtures);
    return entry;
  }
  const WrittenTask& written = *task.written;
  entry.add("answer", "written");
  entry.add("input", written.input ? written.input->data() : Data("personal"));
  if (!written.input) entry.add("size", std::vector{written.size.least, written.size.most});
  written.write_wording(entry);
  return entry;
}

std::string fixtures_text(const Task& task, Group group) {
  Data cases = Data::list();
  for (const Case& each : task.fixtures) {
    if (each.group == group)
      cases.push(Data::map({{"name", each.name}, {"input", each.input.data()}}));
  }
  return cases.items().empty()
             ? ""
             : to_yaml(
                   Data::map({{"format", 1}, {"exercise", task.exercise.id()}, {"cases", cases}}));
}

std::vector<NamedText> task_files(const Task& task) {
  std::vector<NamedText> files;
  if (!task.is_code()) return files;
  files = task.exercise.custom
              ? instructors_copy(task.exercise)
              : std::vector<NamedText>{{"exercise.yaml", exercise_text(task.exercise)}};
  for (NamedText& file : files) file.name.insert(0, task.id + "/");
  files.push_back({task.id + "/sample.yaml", fixtures_text(task, Group::Sample)});
  if (const std::string hidden = fixtures_text(task, Group::Instructor); !hidden.empty())
    files.push_back({task.id + "/hidden.yaml", hidden});
  return files;
}

std::vector<NamedText> assignment_files(const Assignment& assignment) {
  std::vector<NamedText> files(1);
  Data tasks = Data::list();
  for (const Task& task : assignment.tasks) {
    Data entry = task_entry(task);
    entry.add("points", task.points);
    if (task.is_bonus) entry.add("bonus", true);
    tasks.push(entry);
    const std::vector<NamedText> own = task_files(task);
    files.insert(files.end(), own.begin(), own.end());
  }
  files[0] = {
      "assignment.yaml",
      to_yaml(Data::map({{"format", assignment.format},
                         {"title", assignment.title},
                         {"seed", assignment.seed},
                         {"feedback", disclosure_names()[static_cast<int>(assignment.feedback)]},
                         {"tasks", tasks}}))};
  return files;
}

}  // namespace trellis::grader
