// grade and merge.
#include <fmt/format.h>

#include "assignment/hand_marks.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "grading/class_run.hpp"
#include "grading/shards.hpp"

namespace trellis::grader {
namespace {

constexpr std::size_t most_lines_told = 30;

void tell_list(const std::string& heading, Strings lines, const std::string& where) {
  if (lines.empty()) return;
  if (const std::size_t all = lines.size(); all > most_lines_told) {
    lines.resize(most_lines_told);
    lines.push_back(fmt::format("and {} more, in {}", all - most_lines_told, where));
  }
  tell(heading + "\n  " + join(lines, "\n  "));
}

void tell_of_intake(const ClassResult& result, const fs::path& list) {
  std::map<Remark::Kind, std::size_t> counts;
  for (const auto& [student, remark] : all_remarks(result)) ++counts[remark.kind];
  if (counts[Remark::Kind::Guess] + counts[Remark::Kind::Unused] == 0) return;
  tell(fmt::format("{} lists what was guessed ({}) and not used ({}).", list.string(),
                   counts[Remark::Kind::Guess], counts[Remark::Kind::Unused]));
}

// OwnFault, with the first cause on stderr, if the grader has left a task without a mark.
ExitStatus status_of(const ClassResult& result) {
  for (const StudentResult& student : result.students) {
    for (const TaskResult& task : student.tasks) {
      if (task.score || task.is_by_a_person()) continue;
      tell(fmt::format("{}, {}: {}", student.id, task.id,
                       feedback_text(task, Disclosure::Mark, {})));
      return OwnFault;
    }
  }
  return Done;
}

ExitStatus tell_of_report(const ClassRun& run, const fs::path& folder) {
  const ClassResult& result = run.result;
  const auto& [moved, gradebook, import_notes, review, wants_marks] = *run.publication;
  print(class_text(result, stdout_style()));
  tell_list("Marks that have moved since the last run:", moved, folder / "moved.txt");
  tell_list("To look at:", review, folder / "review.csv");
  if (wants_marks)
    tell(fmt::format("To give marks by hand, fill in {} and run this again.",
                     (folder / hand_marks_name).string()));
  tell_of_intake(result, folder / "intake.csv");
  if (!gradebook.empty()) {
    tell(fmt::format("{} {} into {}.",
                     review.empty() ? "Import" : "When you have looked at that list, import",
                     (folder / gradebook).string(), system_name(result.gradebook.system)));
  }
  for (const std::string& note : import_notes) tell(note);
  tell(fmt::format("Graded {}. Open {}", counted(result.students.size(), "student"),
                   (folder / "index.html").string()));
  return status_of(result);
}

}  // namespace

ExitStatus grade_command(const GradeOptions& options) {
  const ClassRun run = grade_class(
      {options.files, read_shard(options.shard), options.only, options.jobs, options.unconfined},
      terminal());
  if (run.publication) return tell_of_report(run, options.files.out);
  tell(fmt::format("Graded {} as shard {}. When all are done, give their folders to: trellis merge",
                   counted(run.result.students.size(), "student"), options.shard));
  return status_of(run.result);
}

ExitStatus merge_command(const MergeOptions& options) {
  return tell_of_report(merge_class(options.shards, options.out, terminal()), options.out);
}

}  // namespace trellis::grader
