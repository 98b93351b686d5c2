#include "report/records.hpp"

#include "formats/json.hpp"
#include "formats/unicode.hpp"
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

std::string csv_text(const std::string& raw) {
  std::string text = printable(raw);
  if (text.find_first_of("=+-@") == 0) text.insert(0, "'");
  if (text.find_first_of(",;\"") == std::string::npos) return text;
  return '"' + replace_all(text, "\"", "\"\"") + '"';
}

std::string csv_number(const std::optional<double>& score) {
  return score ? number_text(*score) : "";
}

}  // namespace

Data task_data(const TaskResult& task, Disclosure level) {
  Data parts = Data::list();
  for (const PartResult& part : task.parts) parts.push(part_data(part));
  const std::vector<NamedMistake> mistakes = task.mistakes();
  return Data::map({{"id", task.id},
                    {"exercise", task.exercise},
                    {"verdict", verdict_name(task.verdict)},
                    {"score", score_data(task.score)},
                    {"max_score", task.max_score},
                    {"feedback", feedback_text(task, level, {})},
                    {"mistake", mistakes.empty() ? Data() : Data(mistakes[0].name)},
                    {"parts", parts}});
}

std::string results_json(const ClassResult& result) {
  Data students = Data::list();
  for (const StudentResult& student : result.students) {
    Data tasks = Data::list();
    for (const TaskResult& task : student.tasks) tasks.push(task_data(task, result.feedback));
    students.push(Data::map({{"id", printable(student.id)},
                             {"score", score_data(student.score())},
                             {"max_score", student.max_score()},
                             {"tasks", tasks}}));
  }
  Data all =
      Data::map({{"format", 1}, {"title", result.title}, {"confinement", result.confinement}});
  all.add("students", std::move(students));
  return to_json(all, true) + '\n';
}

std::string grades_csv(const ClassResult& result) {
  std::string csv = "id,";
  for (const TaskResult& task : result.students.front().tasks) csv += csv_text(task.id) + ',';
  csv += "score,max_score\n";
  for (const StudentResult& student : result.students) {
    csv += csv_text(student.id) + ',';
    for (const TaskResult& task : student.tasks) csv += csv_number(task.score) + ',';
    csv += csv_number(student.score()) + ',' + csv_number(student.max_score()) + '\n';
  }
  return csv;
}

}  // namespace trellis::grader
