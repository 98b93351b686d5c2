#include "grading/adjustments.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>

namespace trellis::grader {
namespace {

void decide(TaskResult& task, const ManualMark& mark) {
  task.decision = mark.decision;
  if (mark.decision == Decision::None) {
    task.reason = "Your instructor says: " + mark.reason;
    return;
  }
  const bool is_excused = mark.decision == Decision::Excused;
  task.graded_score = task.score;
  task.score = is_excused ? std::nullopt : std::optional(mark.score);
  task.reason = is_excused ? "You are excused from this task"
                           : "Your instructor has set this mark to " + number_text(mark.score);
  task.reason += mark.reason.empty() ? "." : ": " + mark.reason;
}

void cut_for_lateness(TaskResult& task, int days, double percent) {
  const double earned = task.score.value_or(0);
  if (earned == 0 || percent == 0) return;
  const std::string why =
      fmt::format("Handed in {} late, which costs {}% of the {} points earned.",
                  counted(days, "day"), number_text(percent), number_text(earned));
  if (task.decision == Decision::None) {
    task.graded_score = earned;
    task.notes.say(Disclosure::Mark, why);
  } else {
    task.reason += '\n' + why;
  }
  task.score = std::round(earned * (100 - percent) + 1e-6) / 100;
}

}  // namespace

void adjust(StudentResult& result, const LatePolicy& policy, const Override& decided) {
  const bool is_too_late = policy.most_days && result.days_late > *policy.most_days;
  const double percent =
      is_too_late ? 100 : std::min(100.0, result.days_late * policy.percent_per_day);
  for (TaskResult& task : result.tasks) {
    if (const auto mark = decided.marks.find(task.id); mark != decided.marks.end())
      decide(task, mark->second);
    if (task.decision == Decision::None || task.decision == Decision::ByHand)
      cut_for_lateness(task, result.days_late, percent);
  }
  result.bonus = decided.bonus;
  result.bonus_reason = join(decided.bonus_reasons, " ");
}

}  // namespace trellis::grader
