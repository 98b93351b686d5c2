#include "report/records.hpp"

#include <algorithm>
#include <map>

#include "feedback/task_data.hpp"
#include "feedback/text.hpp"
#include "formats/csv.hpp"
#include "formats/json.hpp"
#include "formats/unicode.hpp"
#include "report/pages.hpp"

namespace trellis::grader {
namespace {

std::string text_cell(const std::string& text) { return defused(printable(text)); }

Data remarks_data(const Remarks& remarks) {
  Data list = Data::list();
  for (const Remark& remark : remarks)
    list.push(Data::map({{"kind", kind_name(remark.kind)}, {"text", printable(remark.text)}}));
  return list;
}

// One that is "" if it has none.
Strings tasks_of(const ReviewItem& item) {
  return item.flag.tasks.empty() ? Strings(1) : item.flag.tasks;
}

Data text_or_null(const std::string& text) { return text.empty() ? Data() : Data(printable(text)); }

}  // namespace

std::string mark_text(const std::optional<double>& score) {
  return score ? number_text(*score) : "";
}

// A student at a time, since a tree of the whole class would take several times its room.
std::string results_json(const ClassResult& result, const Review& review) {
  std::map<const StudentResult*, std::vector<Data>> items;
  for (const ReviewItem& item : review) {
    for (const std::string& task : tasks_of(item))
      items[item.student].push_back(
          Data::map({{"task", text_or_null(task)}, {"text", printable(item.flag.text)}}));
  }
  std::string text = to_json(Data::map({{"format", 1},
                                        {"title", result.title},
                                        {"confinement", result.confinement},
                                        {"intake", remarks_data(result.remarks)},
                                        {"review", items[nullptr]},
                                        {"students", Data::list()}}),
                             true);
  text.resize(text.rfind(']'));
  for (const StudentResult& student : result.students) {
    Data tasks = Data::list();
    for (const TaskResult& task : student.tasks) tasks.push(task_data(task, result.feedback));
    const Data data = Data::map({{"id", printable(student.id)},
                                 {"name", text_or_null(student.name)},
                                 {"group", text_or_null(student.group)},
                                 {"score", score_data(student.score())},
                                 {"max_score", student.max_score()},
                                 {"bonus", student.bonus},
                                 {"excused", student.is_excused()},
                                 {"days_late", student.days_late},
                                 {"review", items[&student]},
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

std::string review_csv(const Review& review) {
  std::vector<Strings> rows{{"student", "task", "what", "file"}};
  for (const ReviewItem& item : review) {
    for (const std::string& task : tasks_of(item))
      rows.push_back({item.student != nullptr ? text_cell(item.student->id) : "", text_cell(task),
                      text_cell(item.flag.text), item.place()});
  }
  return csv_text(rows);
}

std::string intake_csv(const ClassResult& result) {
  std::vector<Strings> rows{{"kind", "student", "what"}};
  for (const auto& [student, remark] : all_remarks(result))
    rows.push_back({kind_name(remark.kind), text_cell(student), text_cell(remark.text)});
  return csv_text(rows);
}

std::vector<NamedText> source_files(const StudentResult& student) {
  std::vector<NamedText> files;
  for (const TaskResult& task : student.tasks) {
    if (!task.is_code || task.source.empty()) continue;
    const std::string folder = task.id + "/" + folder_name(student.id) + "/";
    files.push_back({folder + task.id + ".cpp", task.source});
    for (const NamedText& header : task.headers)
      files.push_back({folder + header.name, header.content});
  }
  return files;
}

}  // namespace trellis::grader
