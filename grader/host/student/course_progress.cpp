#include "student/course_progress.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace trellis::grader {
namespace {

std::string state_text(const TaskResult& result) {
  if (result.is_untouched()) return "not written yet";
  if (is_fine(result.verdict) || result.parts.size() < 2) return verdict_name(result.verdict);
  return fmt::format("{}, {} of {} done", verdict_name(result.verdict),
                     std::ranges::count(result.parts, Verdict::Passed, &PartResult::verdict),
                     counted(result.parts.size(), "part"));
}

std::vector<Cell> row_of(const Checked& checked) {
  const std::string sign =
      checked.result.is_untouched() ? "·" : verdict_sign(checked.result.is_done(), {});
  return {{sign + " " + checked.work.exercise_id()},
          {state_text(checked.result)},
          {answer_file(checked)}};
}

Figure homework_table(const std::vector<Checked>& checked) {
  Figure table;
  for (const Checked& each : checked) table.rows.push_back(row_of(each));
  table.caption = fmt::format(
      "{} of {} done",
      std::ranges::count_if(checked, [](const Checked& each) { return each.result.is_done(); }),
      counted(checked.size(), "task"));
  return table;
}

// `to_begin` gets the command that starts each exercise which is not there.
Figure course_table(const std::vector<Checked>& checked, Strings& to_begin) {
  Figure table;
  int done = 0;
  for (const Checked& each : checked) {
    if (each.work.construction == nullptr) table.rows.push_back(row_of(each));
  }
  for (const Construction& construction : catalogue()) {
    std::vector<const Checked*> own;
    for (const Checked& each : checked) {
      if (each.work.construction == &construction) own.push_back(&each);
    }
    if (own.empty()) {
      table.rows.push_back({{"· " + construction.id}, {"not started"}});
      to_begin.push_back("trellis start " + construction.id);
    }
    for (const Checked* each : own) table.rows.push_back(row_of(*each));
    if (std::ranges::any_of(own, [](const Checked* each) { return each->result.is_done(); }))
      ++done;
  }
  table.caption = fmt::format("{} of {} done", done, counted(catalogue().size(), "exercise"));
  return table;
}

}  // namespace

std::string answer_file(const Checked& checked) {
  const Work& work = checked.work;
  if (!work.is_written()) return work.file;
  return checked.result.file_name.empty() ? work.stem() += ".txt"
                                          : work.file.parent_path() / checked.result.file_name;
}

std::string start_of_next(const std::string& id) {
  const Strings ids = construction_ids();
  const auto own = std::ranges::find(ids, id);
  return ids.end() - own < 2 ? "" : "trellis start " + own[1];
}

std::string progress_text(const std::vector<Checked>& checked, bool is_homework,
                          const TextStyle& style) {
  Strings to_begin;
  const Figure table = is_homework ? homework_table(checked) : course_table(checked, to_begin);
  const std::string text = document_text({SideBySide{table}}, style) + '\n';

  for (const Checked& each : checked) {
    if (each.result.is_done() || each.result.is_untouched()) continue;
    return text + task_text(each.result, Disclosure::Full, style) + "\nNext: mend " +
           answer_file(each) + '\n';
  }
  for (const Checked& each : checked) {
    if (each.result.is_untouched()) return text + "Next: write " + answer_file(each) + '\n';
  }
  if (is_homework) return text + "README.md says what to hand in.\n";
  return text +
         (to_begin.empty() ? "That is the whole course.\n" : "Next: " + to_begin.front() + '\n');
}

}  // namespace trellis::grader
