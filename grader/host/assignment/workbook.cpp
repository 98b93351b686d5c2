#include "assignment/workbook.hpp"

#include <set>

#include "assignment/portable.hpp"
#include "course/seal.hpp"
#include "course/sheet_text.hpp"
#include "custom/recording.hpp"
#include "formats/json.hpp"
#include "intake/directory.hpp"
#include "system/bytes.hpp"
#include "system/data_folder.hpp"
#include "system/input_files.hpp"

namespace trellis::grader {
namespace {

fs::path workbook_page() { return data_folder() / "workbook/page.html"; }

void write_workbook(const fs::path& folder, Data content, bool with_compiler) {
  if (!has_workbook())
    throw GraderError(
        "this installation has no workbook; build it with ./run workbook, or install the package");
  content.add("kit", with_compiler ? kit_header() : "");
  // No text of the content can end the element that holds it.
  write_named_file(folder / "index.html",
                   replace_all(read_bytes(workbook_page()), "@CONTENT@",
                               replace_all(to_json(content), "<", "\\u003c")));
  if (!with_compiler) return;
  for (const fs::path& file : folder_entries(workbook_page().parent_path() / "compiler"))
    write_named_file(folder / "compiler" / file.filename(), read_bytes(file));
}

// A task's text up to the section with this heading.
std::string text_before(const Exercise& exercise, const std::string& heading) {
  const std::string text = readme_of(exercise);
  return text.substr(0, text.find("\n## " + heading));
}

// Nothing of the instructor's hidden cases is in it.
Data code_content(const Task& task) {
  const Exercise& exercise = task.exercise;
  Strings names;
  for (const Case& each : task.fixtures) {
    if (each.group == Group::Sample) names.push_back(each.name);
  }
  Data data = Data::map(
      {{"id", task.id},
       {"exercise", exercise.id()},
       {"text", text_before(exercise, "Check and hand in")},
       {"settings", exercise.custom ? custom_exercise_text(exercise) : exercise_text(exercise)},
       {"header", exercise.header},
       {"starter", exercise.starter},
       {"samples", fixtures_text(task, Group::Sample)},
       {"sampleNames", names}});
  if (exercise.custom) data.add("recording", recording_text(exercise));
  return data;
}

Data exercise_content(const Construction& construction, bool with_code) {
  const Exercise exercise = load_exercise(construction);
  Data data = Data::map({{"id", construction.id},
                         {"title", exercise.title},
                         {"text", text_before(exercise, "What to write")},
                         {"isDesign", construction.is_design()}});
  if (with_code && construction.has_code()) data.add("code", code_content(practice_task(exercise)));
  return data;
}

Data topic_for(const Data& entry) {
  const Data* name = entry.find("bank");
  Task task = name != nullptr
                  ? bank_task(*name)
                  : Task{entry.at("exercise").text(), exercise_named(entry.at("exercise"))};
  Data topic = Data::map(
      {{"id", task.id}, {"title", task.exercise.title}, {"exercise", task.exercise.id()}});
  if (!task.written) return topic;
  task.written->self_check = true;
  topic.add("task", task_file_text(task, *task.written->input));
  return topic;
}

// Each topic stands in the first week that has it. The rest of the bank comes last.
Data weeks_content() {
  Data weeks = Data::list();
  std::set<std::string> listed;
  const auto add = [&](const std::string& title, const std::vector<Data>& entries) {
    Data topics = Data::list();
    for (const Data& entry : entries) {
      if (const Data topic = topic_for(entry); listed.insert(topic.at("id").text()).second)
        topics.push(topic);
    }
    if (!topics.items().empty()) weeks.push(Data::map({{"title", title}, {"topics", topics}}));
  };
  for (const fs::path& file : folder_entries(data_folder() / "exercises/weeks")) {
    const Data week = read_yaml(file);
    add(week.at("title").text(), week.at("tasks").items());
  }
  std::vector<Data> bank;
  for (const std::string& name : bank_names()) bank.push_back(Data::map({{"bank", name}}));
  add("More languages to design", bank);
  return weeks;
}

Data homework_task(const Task& task) {
  Data data = Data::map(
      {{"id", task.id},
       {"title", task.exercise.construction != nullptr ? task.exercise.title : "Marked by hand"},
       {"points", task.points},
       {"isBonus", task.is_bonus},

       {"question", task.question}});
  if (task.written && task.written->input)
    data.add("task", task_file_text(task, *task.written->input));
  if (task.is_code()) data.add("code", code_content(task));
  return data;
}

// In the order of their labels, which says nothing of the roster's. A login or an address leads to
// the id, if only one student has it.
Data seals_for(const std::string& salt, const std::vector<Student>& students,
               const std::vector<OwnTasks>& own) {
  std::map<std::string, std::string> seals;
  const auto seal = [&](const std::string& name, const Data& content) {
    seals.emplace(seal_label(salt, name), base64(with_seal_turned(to_json(content), salt, name)));
  };
  for (std::size_t i = 0; i < students.size(); ++i) {
    Data tasks = Data::map();
    for (const auto& [id, text] : own[i]) tasks.add(id, text);
    if (!own[i].empty())
      seal(students[i].id, Data::map({{"id", students[i].id}, {"tasks", tasks}}));
  }
  const Directory directory(students);
  for (std::size_t i = 0; i < students.size() && !seals.empty(); ++i) {
    for (const std::string& alias : students[i].aliases) {
      if (directory.by_id(alias) == i) seal(alias, Data::map({{"id", students[i].id}}));
    }
  }
  Data data = Data::map();
  for (const auto& [label, sealed] : seals) data.add(label, sealed);
  return data;
}

}  // namespace

bool has_workbook() { return fs::exists(workbook_page()); }

void write_practice_workbook(const fs::path& folder, bool with_code) {
  Data exercises = Data::list();
  for (const Construction& construction : catalogue())
    exercises.push(exercise_content(construction, with_code));
  write_workbook(
      folder,
      Data::map({{"kind", "practice"}, {"weeks", weeks_content()}, {"exercises", exercises}}),
      with_code);
}

void write_homework_workbook(const fs::path& folder, const Assignment& assignment,
                             const std::vector<Student>& students,
                             const std::vector<OwnTasks>& own) {
  // Not of the seed, which could then be found by trying; nor of what a correction may change.
  const std::string key = Digest().add(assignment.title).add(assignment.tasks[0].id).text();
  Data tasks = Data::list();
  for (const Task& task : assignment.tasks) tasks.push(homework_task(task));
  write_workbook(folder,
                 Data::map({{"kind", "homework"},
                            {"title", assignment.title},
                            {"due", assignment.late.due_text},
                            {"key", key},
                            {"tasks", tasks},
                            {"seals", seals_for(key, students, own)}}),
                 std::ranges::any_of(assignment.tasks, &Task::is_code));
}

}  // namespace trellis::grader
