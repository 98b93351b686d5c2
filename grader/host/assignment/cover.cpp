#include "assignment/cover.hpp"

#include <fmt/format.h>

#include "formats/tokens.hpp"
#include "intake/answers.hpp"

namespace trellis::grader {
namespace {

std::string points_counted(double points, bool is_bonus) {
  return fmt::format("{} {}point{}", number_text(points), is_bonus ? "bonus " : "",
                     points == 1 ? "" : "s");
}

std::string deadline_text(const LatePolicy& late) {
  if (!late.due) return "Your instructor tells you when this is due.";
  std::string text = "It is due on **" + late.due_text + "**.";
  if (late.costs_marks() && late.grace_minutes > 0)
    text +=
        fmt::format(" Work counts as late {} after that.", counted(late.grace_minutes, "minute"));
  if (late.percent_per_day > 0)
    text +=
        fmt::format(" Each day that it is late, or part of one, costs {}% of the points earned.",
                    number_text(late.percent_per_day));
  if (late.most_days) {
    text += *late.most_days == 0
                ? " Late work earns nothing."
                : fmt::format(" After {} it earns nothing.", counted(*late.most_days, "day"));
  }
  return text;
}

std::string task_line(const Task& task) {
  const std::string& id = task.id;
  std::string what =
      fmt::format("`{}.txt`. It has the question; write your answer below that.", id);
  if (task.is_manual && !task.written) {
    what = fmt::format("a file named `{0}`, such as `{0}.pdf`.", id) +
           (task.question.empty() ? "" : fmt::format(" The question is in `{}.md`.", id));
  } else if (task.is_code() && id == task.exercise.id()) {
    what = fmt::format("`{0}.cpp`. The task is in `{0}.md`.", id);
  } else if (task.is_code()) {
    what = fmt::format(
        "`{0}.cpp`. The task is in `{0}/{0}.md`. Work in `{0}/{1}.cpp`, and rename a copy to hand "
        "in.",
        id, task.exercise.id());
  }
  return fmt::format("- **{}** ({}): {}{}\n", title_of(task), points_phrase(task), what,
                     task.is_personal() ? " Its input is yours alone." : "");
}

}  // namespace

std::string points_phrase(const Task& task) { return points_counted(task.points, task.is_bonus); }

std::string points_phrase(const Assignment& assignment) {
  double points = 0;
  for (const Task& task : assignment.tasks) points += task.is_bonus ? 0 : task.points;
  return points_counted(points, false);
}

std::string title_of(const Task& task) {
  return task.exercise.construction != nullptr ? task.exercise.title : task.id;
}

std::string cover_text(const Assignment& assignment) {
  std::string text =
      fmt::format("# {}\n\nThis is worth {}. {}\n\n{}\n\n", assignment.title,
                  points_phrase(assignment), deadline_text(assignment.late), cover_heading);
  for (const Task& task : assignment.tasks) text += task_line(task);
  return text +
         "\nKeep just these names. The files may be packed into one zip, and other files beside "
         "them do no harm.\n";
}

}  // namespace trellis::grader
