#include "report/records.hpp"

#include <algorithm>

#include "formats/csv.hpp"
#include "formats/json.hpp"
#include "formats/unicode.hpp"
#include "report/pages.hpp"
#include "report/text.hpp"

namespace trellis::grader {
namespace {

Data score_data(const std::optional<double>& score) { return score ? Data(*score) : Data(); }

Data part_data(const PartResult& part) {
  Data groups = Data::map();
  for (const GroupResult& group : part.groups) {
    groups.add(group.name, Data::map({{"passed", group.passed}, {"total", group.total}}));
  }
  return Data::map({{"function", part.function},
                    {"verdict", verdict_name(part.verdict)},
                    {"passed", part.passed()},
                    {"total", part.total()},
                    {"groups", groups},
                    {"mistake", part.mistake ? Data(part.mistake->name) : Data()},
                    {"smallest_inputs", part.smallest_inputs}});
}

std::string text_cell(const std::string& text) { return defused(printable(text)); }

Data remarks_data(const Remarks& remarks) {
  Data list = Data::list();
  for (const auto& [kind, text] : remarks)
    list.push(Data::map({{"kind", kind_name(kind)}, {"text", printable(text)}}));
  return list;
}

}  // namespace

std::string mark_text(const std::optional<double>& score) {
  return score ? number_text(*score) : "";
}

Data task_data(const TaskResult& task, Disclosure level) {
  Data parts = Data::list();
  for (const PartResult& part : task.parts) parts.push(part_data(part));
  const std::vector<NamedMistake> mistakes = task.mistakes();
  Data data = Data::map({{"id", task.id},
                         {"exercise", task.exercise},
                         {"verdict", verdict_name(task.verdict)},
                         {"score", score_data(task.score)},
                         {"max_score", task.max_score},
                         {"feedback", feedback_text(task, level, {})},
                         {"mistake", mistakes.empty() ? Data() : Data(mistakes[0].name)},
                         {"parts", parts}});
  if (task.graded_score) data.add("graded_score", *task.graded_score);
  return data;
}

// A student at a time, since a tree of the whole class would take several times its room.
std::string results_json(const ClassResult& result) {
  std::string text = to_json(Data::map({{"format", 1},
                                        {"title", result.title},
                                        {"confinement", result.confinement},
                                        {"intake", remarks_data(result.remarks)},
                                        {"students", Data::list()}}),
                             true);
  text.resize(text.rfind(']'));
  for (const StudentResult& student : result.students) {
    Data tasks = Data::list();
    for (const TaskResult& task : student.tasks) tasks.push(task_data(task, result.feedback));
    const Data data =
        Data::map({{"id", printable(student.id)},
                   {"name", student.name.empty() ? Data() : Data(printable(student.name))},
                   {"score", score_data(student.score())},
                   {"max_score", student.max_score()},
                   {"days_late", student.days_late},
                   {"intake", remarks_data(student.remarks)},
                   {"tasks", tasks}});
    if (!text.ends_with('[')) text += ',';
    text += replace_all('\n' + to_json(data, true), "\n", "\n    ");
  }
  return text += "\n  ]\n}\n";
}

std::string grades_csv(const ClassResult& result) {
  const bool has_names = std::ranges::any_of(
      result.students, [](const StudentResult& each) { return !each.name.empty(); });
  std::vector<Strings> rows{has_names ? Strings{"id", "full name"} : Strings{"id"}};
  for (const TaskResult& task : result.students.front().tasks)
    rows[0].push_back(text_cell(task.id));
  rows[0].insert(rows[0].end(), {"score", "max_score"});
  for (const StudentResult& student : result.students) {
    Strings& row = rows.emplace_back(Strings{text_cell(student.id)});
    if (has_names) row.push_back(text_cell(student.name));
    for (const TaskResult& task : student.tasks) row.push_back(mark_text(task.score));
    row.insert(row.end(), {mark_text(student.score()), mark_text(student.max_score())});
  }
  return csv_text(rows);
}

std::string intake_csv(const ClassResult& result) {
  std::vector<Strings> rows{{"kind", "student", "what"}};
  for (const auto& [student, remark] : all_remarks(result))
    rows.push_back({kind_name(remark.kind), text_cell(student), text_cell(remark.text)});
  return csv_text(rows);
}

std::vector<PackedFile> source_files(const StudentResult& student) {
  std::vector<PackedFile> files;
  for (const TaskResult& task : student.tasks) {
    if (!task.is_code || task.source.empty()) continue;
    const std::string folder = task.id + "/" + folder_name(student.id) + "/";
    files.push_back({folder + task.id + ".cpp", task.source});
    for (const PackedFile& header : task.headers)
      files.push_back({folder + header.name, header.content});
  }
  return files;
}

}  // namespace trellis::grader
