#include "report/class_result.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace trellis::grader {

std::optional<double> StudentResult::score() const {
  double sum = bonus;
  for (const TaskResult& task : tasks) {
    if (!task.score && task.decision != Decision::Excused) return std::nullopt;
    sum += task.score.value_or(0);
  }
  return is_excused() ? std::nullopt : std::optional(sum);
}

double StudentResult::max_score() const {
  double sum = 0;
  for (const TaskResult& task : tasks)
    sum += task.is_bonus || task.decision == Decision::Excused ? 0 : task.max_score;
  return sum;
}

double StudentResult::full_marks() const {
  double sum = 0;
  for (const TaskResult& task : tasks) sum += task.is_bonus ? 0 : task.max_score;
  return sum;
}

std::optional<double> StudentResult::scaled_score() const {
  const std::optional<double> total = score();
  if (!total || max_score() == 0) return total;
  double regular = 0;
  for (const TaskResult& task : tasks) regular += task.is_bonus ? 0 : task.score.value_or(0);
  return *total + regular * (full_marks() / max_score() - 1);
}

bool StudentResult::is_excused() const {
  return max_score() == 0 &&
         std::ranges::count(tasks, Decision::Excused, &TaskResult::decision) > 0;
}

bool StudentResult::has_all_right() const {
  return std::ranges::all_of(tasks, [](const TaskResult& task) {
    return task.verdict == Verdict::Passed || task.decision != Decision::None;
  });
}

std::string StudentResult::total_text() const {
  return is_excused() ? "excused" : score_text(score(), max_score());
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
      row.push_back(
          {fmt::format("{:<5} {}", task.score ? number_text(*task.score) : "-", task.standing())});
    }
    row.push_back({student.total_text()});
  }
  return document_text({SideBySide{table}}, style);
}

}  // namespace trellis::grader
