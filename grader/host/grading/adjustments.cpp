#include "grading/adjustments.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>

namespace trellis::grader {
namespace {

// Each day that has begun counts.
int days_late(const Student& student, const LatePolicy& policy, const Override& decided,
              Remarks& remarks) {
  const std::optional<Moment> submitted = decided.submitted ? decided.submitted : student.submitted;
  const std::optional<Moment> due = decided.due ? decided.due : policy.due;
  if (due && submitted)
    return *submitted <= *due + policy.grace_minutes
               ? 0
               : static_cast<int>((*submitted - *due + one_day - 1) / one_day);
  if (!student.is_marked_late) return 0;
  const int days = decided.due ? 0 : 1;
  if (policy.percent_per_day > 0 || policy.most_days) {
    remarks.push_back(
        {Remark::Kind::Flag, fmt::format("is marked late with no time, and is taken to be {}; the "
                                         "overrides can give one as 'submitted'",
                                         days == 0 ? "within the extension" : "one day late")});
  }
  return days;
}

void change(TaskResult& task, double score, const std::string& why) {
  task.graded_score = task.score;
  task.score = score;
  task.notes.say(Disclosure::Mark, why);
}

}  // namespace

void adjust(StudentResult& result, const Student& student, const LatePolicy& policy,
            const Override& decided) {
  const bool has_work = std::ranges::any_of(
      result.tasks, [](const TaskResult& task) { return task.verdict != Verdict::Missing; });
  result.days_late = has_work ? days_late(student, policy, decided, result.remarks) : 0;
  const bool is_too_late = policy.most_days && result.days_late > *policy.most_days;
  const double percent =
      is_too_late ? 100 : std::min(100.0, result.days_late * policy.percent_per_day);
  for (TaskResult& task : result.tasks) {
    if (const auto manual = decided.marks.find(task.id); manual != decided.marks.end()) {
      change(task, manual->second.score,
             fmt::format("Your instructor has set this mark to {}: {}",
                         number_text(manual->second.score), manual->second.reason));
    } else if (task.score > 0.0 && percent > 0) {
      change(task, std::round(*task.score * (100 - percent) + 1e-6) / 100,
             fmt::format("Handed in {} late, which costs {}% of the {} points earned.",
                         counted(result.days_late, "day"), number_text(percent),
                         number_text(*task.score)));
    }
  }
}

}  // namespace trellis::grader
