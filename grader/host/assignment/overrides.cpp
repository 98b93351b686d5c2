#include "assignment/overrides.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "formats/tokens.hpp"
#include "system/input_files.hpp"

namespace trellis::grader {
namespace {

const Task& task_named(const Data& name, const Assignment& assignment) {
  Strings ids;
  for (const Task& task : assignment.tasks) ids.push_back(task.id);
  return assignment.tasks[name.choice(ids)];
}

// `visit(task, value)` for each entry of a map by task.
void for_each_task(const Data* map, const Assignment& assignment,
                   const std::function<void(const Task&, const Data&)>& visit) {
  for (std::size_t i = 0; map != nullptr && i < map->keys().size(); ++i)
    visit(task_named(map->keys()[i], assignment), map->values()[i]);
}

void read_extension(const Data& extension, const Assignment& assignment, Override& own) {
  static const std::map<std::string, Moment> units{
      {"minute", 1}, {"hour", 60}, {"day", one_day}, {"week", 7 * one_day}};
  if (!assignment.late.due) extension.fail("the assignment has no 'due' to extend; give it one");
  const Strings words = items_of(lower_case(extension.text()));
  const int count = words.size() == 2 ? whole_number(words[0]).value_or(-1) : -1;
  for (const auto& [unit, minutes] : units) {
    if (count < 0 || !is_among(words[1], {unit, unit + 's'})) continue;
    own.more_time = count * minutes;
    return;
  }
  own.due = parse_time(extension.text());
  if (!own.due)
    extension.fail(in_quotes(extension.text()) +
                   " is no extension; write '2 days', or a time such as 2026-03-04 23:59");
}

bool says_excused(const Data& data) {
  return data.is_scalar() && lower_case(data.text()) == "excused";
}

double in_hundredths(const Data& points, double most) {
  return std::round(points.number(0, most) * 100) / 100;
}

ManualMark read_mark(const Data& mark, const Task& task) {
  if (says_excused(mark)) return {0, "", Decision::Excused};
  if (mark.is_scalar()) mark.fail("a manual mark needs a reason; write {score: 4, reason: …}");
  mark.allow_keys({"score", "reason"});
  ManualMark read{in_hundredths(mark.at("score"), task.points), trimmed(mark.at("reason").text())};
  if (read.reason.empty()) mark.fail("the reason is empty; say why, since the student reads it");
  return read;
}

// `which` is true, false, a task or a list of tasks.
void read_excuse(const Data& which, const std::string& reason, const Assignment& assignment,
                 Override& own) {
  const bool is_truth = which.is_scalar() && is_among(which.text(), {"true", "false"});
  for (const Task& task : assignment.tasks) {
    if (is_truth && which.boolean()) own.marks[task.id] = {0, reason, Decision::Excused};
  }
  for (const Data& name : is_truth ? std::vector<Data>{} : which.one_or_more())
    own.marks[task_named(name, assignment).id] = {0, reason, Decision::Excused};
}

Override read_override(const Data& data, const Assignment& assignment) {
  Override own;
  if (says_excused(data)) {
    read_excuse(Data("true"), "", assignment, own);
    return own;
  }
  data.allow_keys({"extension", "submitted", "marks", "files", "excused", "bonus", "reason"});
  const std::string reason =
      data.find("reason") != nullptr ? trimmed(data.at("reason").text()) : "";
  if (const Data* extension = data.find("extension")) read_extension(*extension, assignment, own);
  if (const Data* submitted = data.find("submitted")) own.submitted = read_time(*submitted);
  if (const Data* excused = data.find("excused")) read_excuse(*excused, reason, assignment, own);
  if (const Data* bonus = data.find("bonus")) {
    if (!bonus->is_scalar()) bonus->fail("write the points alone, as in {bonus: 2, reason: …}");
    own.bonus = in_hundredths(*bonus, 10000);
    if (!reason.empty()) own.bonus_reasons.push_back(reason);
  }
  for_each_task(data.find("marks"), assignment, [&](const Task& task, const Data& mark) {
    own.marks[task.id] = read_mark(mark, task);
  });
  for_each_task(data.find("files"), assignment,
                [&](const Task& task, const Data& path) { own.files[task.id] = path.text(); });
  return own;
}

}  // namespace

void Override::add(const Override& other) {
  if (other.due) {
    due = other.due;
    is_for_all = other.is_for_all;
  }
  if (other.due || other.more_time > 0) more_time = other.more_time;
  if (other.submitted) submitted = other.submitted;
  for (const auto& [task, mark] : other.marks) marks[task] = mark;
  for (const auto& [task, file] : other.files) files[task] = file;
  bonus += other.bonus;
  bonus_reasons.insert(bonus_reasons.end(), other.bonus_reasons.begin(), other.bonus_reasons.end());
}

Overrides read_overrides(const fs::path& file, const Assignment& assignment) {
  const Data data = read_yaml(file);
  data.allow_file_keys({"all", "students"});
  Overrides overrides;
  if (const Data* all = data.find("all")) overrides.for_all = read_override(*all, assignment);
  overrides.for_all.is_for_all = true;
  for (auto& [task, mark] : overrides.for_all.marks) {
    if (mark.decision == Decision::Override) mark.decision = Decision::ForAll;
  }
  const Data* students = data.find("students");
  for (std::size_t i = 0; students != nullptr && i < students->keys().size(); ++i)
    overrides.named.push_back(
        {students->keys()[i], read_override(students->values()[i], assignment)});
  return overrides;
}

}  // namespace trellis::grader
