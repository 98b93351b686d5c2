#include "report/class_result.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace trellis::grader {

std::optional<double> StudentResult::score() const {
  double sum = 0;
  for (const TaskResult& task : tasks) {
    if (!task.score) return std::nullopt;
    sum += *task.score;
  }
  return sum;
}

double StudentResult::max_score() const {
  double sum = 0;
  for (const TaskResult& task : tasks) sum += task.max_score;
  return sum;
}

void sort_students(ClassResult& result) {
  std::stable_sort(
      result.students.begin(), result.students.end(),
      [](const StudentResult& a, const StudentResult& b) { return natural_less(a.id, b.id); });
}

std::vector<std::pair<std::string, Remark>> all_remarks(const ClassResult& result) {
  std::vector<std::pair<std::string, Remark>> all;
  for (const Remark& remark : result.remarks) all.emplace_back("", remark);
  for (const StudentResult& student : result.students) {
    for (const Remark& remark : student.remarks) all.emplace_back(student.id, remark);
  }
  std::stable_sort(all.begin(), all.end(),
                   [](const auto& a, const auto& b) { return a.second.kind < b.second.kind; });
  return all;
}

std::string class_text(const ClassResult& result, const TextStyle& style) {
  Figure table{.has_header = true, .rows = {{Cell{}}}};
  for (const TaskResult& task : result.students.front().tasks) table.rows[0].push_back({task.id});
  table.rows[0].push_back({"total"});
  for (const StudentResult& student : result.students) {
    std::vector<Cell>& row = table.rows.emplace_back(1, Cell{student.id});
    for (const TaskResult& task : student.tasks) {
      row.push_back({fmt::format("{:<5} {}", task.score ? number_text(*task.score) : "-",
                                 verdict_name(task.verdict))});
    }
    row.push_back({score_text(student.score(), student.max_score())});
  }
  return document_text({SideBySide{table}}, style);
}

}  // namespace trellis::grader
