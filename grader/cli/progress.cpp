#include "cli/progress.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace trellis::grader {
namespace {

bool is_untouched(const TaskResult& result) {
  return !result.parts.empty() && std::ranges::none_of(result.parts, &PartResult::started);
}

std::string state_text(const TaskResult& result) {
  if (is_untouched(result)) return "not written yet";
  if (result.verdict == Verdict::Passed || result.parts.empty())
    return verdict_name(result.verdict);
  return fmt::format("{}, {} of {} done", verdict_name(result.verdict),
                     std::ranges::count(result.parts, Verdict::Passed, &PartResult::verdict),
                     counted(result.parts.size(), "part"));
}

}  // namespace

std::string start_of_next(const Construction& construction) {
  const auto next = std::ranges::find(catalogue(), construction.id, &Construction::id) + 1;
  return next == catalogue().end() ? "" : "trellis start " + next->id;
}

std::string progress_text(const std::vector<Checked>& checked, const TextStyle& style) {
  Figure table;
  int done = 0;
  const Checked* unfinished = nullptr;
  std::string next;
  for (const Construction& construction : catalogue()) {
    const std::size_t rows_before = table.rows.size();
    bool passed_once = false;
    for (const Checked& each : checked) {
      if (each.work.construction != &construction) continue;
      const bool passed = each.result.verdict == Verdict::Passed;
      const bool untouched = is_untouched(each.result);
      const std::string file = each.work.file.string();
      table.rows.push_back({{(untouched ? "·" : verdict_sign(passed, {})) + " " + construction.id},
                            {state_text(each.result)},
                            {file}});
      passed_once = passed_once || passed;
      if (untouched && next.empty()) next = "write " + file;
      if (!passed && !untouched && unfinished == nullptr) unfinished = &each;
    }
    if (passed_once) ++done;
    if (table.rows.size() > rows_before) continue;
    table.rows.push_back({{"· " + construction.id}, {"not started"}});
    if (next.empty()) next = "trellis start " + construction.id;
  }

  table.caption = fmt::format("{} of {} done", done, counted(catalogue().size(), "exercise"));
  std::string text = document_text({SideBySide{table}}, style) + '\n';
  if (unfinished != nullptr) {
    text += task_text(unfinished->result, Disclosure::Full, style) + '\n';
    next = "mend " + unfinished->work.file.string();
  }
  return text + (next.empty() ? "That is the whole course.\n" : "Next: " + next + '\n');
}

}  // namespace trellis::grader
