#include <fmt/core.h>
#include <algorithm>
#include "cli/class_input.hpp"
#include "cli/console.hpp"
#include "cli/report_folder.hpp"
#include "formats/bytes.hpp"
#include "grading/adjustments.hpp"
#include "grading/examiner.hpp"
#include "report/snapshot.hpp"

namespace trellis::grader {
namespace {

Shard read_shard(const std::string& text) {
  if (text.empty()) return {};
  const std::size_t slash = std::min(text.find('/'), text.size() - 1);
  Shard shard{whole_number(text.substr(0, slash)).value_or(0),
              whole_number(text.substr(slash + 1)).value_or(0)};
  if (shard.index < 1 || shard.index > shard.count)
    throw InputError(in_quotes(text) + " is no shard; write I/N with I from 1 to N, as in 2/8");
  return shard;
}

// Of all that the shards of one run have to agree on.
std::string digest_of(const ClassInput& input, const Examiner& examiner) {
  Digest all;
  all.add(examiner.digest());
  for (const auto& [student, files, remarks] : input.download.submissions) {
    StudentResult probe{student.id, {}, student.name, student.system_id};
    for (const Task& task : input.assignment.tasks)
      probe.tasks.push_back({task.id, "", Verdict::Passed, 100});
    adjust(probe, student, input.assignment.late, input.decided_for(student.id));
    all.add(snapshot(ClassResult{input.assignment.title, input.assignment.feedback, {}, {probe}}));
    for (const auto& [task, path] : input.decided_for(student.id).files) all.add(task).add(path);
    for (const RawFile& file : files) {
      all.add(file.path);
      try {
        if (file.problem.empty() && !file.on_disk.empty())
          all.add(read_bytes(file.on_disk,
                             is_archive(file.path) ? Limit::ArchiveSize : Limit::FileSize));
      } catch (const InputError& error) {
        all.add(error.cause());
      }
    }
  }
  return all.text();
}

std::vector<const Submission*> chosen_from(const Download& download, const Shard& shard,
                                           const Strings& only) {
  std::vector<const Submission*> chosen;
  for (int i = 0; i < std::ssize(download.submissions); ++i) {
    if (shard.count > 0
            ? i % shard.count == shard.index - 1
            : only.empty() || std::ranges::count(only, download.submissions[i].student.id) > 0)
      chosen.push_back(&download.submissions[i]);
  }
  return chosen;
}

std::vector<StudentResult> grade_all(const ClassInput& input,
                                     const std::vector<const Submission*>& chosen,
                                     Examiner& examiner, bool afresh, int jobs) {
  const std::size_t tasks = input.assignment.tasks.size();
  std::vector<StudentResult> results(chosen.size());
  ProgressBar progress("grading", chosen.size() * tasks);
  // With fewer students than jobs, each one's tasks share those that are left.
  const int jobs_each = std::max(1, jobs / std::max(1, static_cast<int>(chosen.size())));
  in_parallel(chosen.size(), jobs, [&](std::size_t i) {
    const Submission& submission = *chosen[i];
    const Student& student = submission.student;
    const Override decided = input.decided_for(student.id);
    const Answers answers = examiner.answers_in(submission, decided);
    StudentResult& result = results[i] = {
        student.id,        std::vector<TaskResult>(tasks), student.name, student.system_id, 0,
        submission.remarks};
    std::vector<Remarks> remarks(tasks);
    in_parallel(tasks, jobs_each, [&](std::size_t task) {
      result.tasks[task] =
          examiner.grade(task, student.id, answers.candidates[task], afresh, remarks[task]);
      if (decided.marks.contains(result.tasks[task].id)) remarks[task].clear();  // it is settled
      progress.advance();
    });
    remarks.push_back(answers.remarks);
    for (const Remarks& more : remarks)
      result.remarks.insert(result.remarks.end(), more.begin(), more.end());
    adjust(result, student, input.assignment.late, decided);
  });
  return results;
}

// The others keep the marks of the last run, if there was one with the same tasks.
std::vector<StudentResult> others_from(const ReportFolder& out, const Assignment& assignment,
                                       const GradeOptions& options) {
  std::optional<ClassResult> last = out.last_class();
  if (!last && fs::exists(fs::path(options.out) / "results.json")) {
    throw InputError({options.out},
                     "the others' results cannot be taken over from here; grade the whole class "
                     "once, without --only");
  }
  if (!last) return {};
  const auto is_same = [](const TaskResult& result, const Task& task) {
    return result.id == task.id && result.max_score == task.points;
  };
  if (!std::ranges::equal(last->students.at(0).tasks, assignment.tasks, is_same)) {
    throw InputError(
        "the tasks or their points have changed since the last run; grade the whole class, without "
        "--only");
  }
  std::vector<StudentResult> others = std::move(last->students);
  std::erase_if(others, [&](const StudentResult& each) {
    return std::ranges::count(options.only, each.id) > 0;
  });
  return others;
}

}  // namespace

ExitStatus grade_command(const GradeOptions& options) {
  const Shard shard = read_shard(options.shard);
  const ClassInput input(options);
  const Assignment& assignment = input.assignment;
  for (const std::string& id : options.only) input.require_student(id);
  const std::vector<const Submission*> chosen = chosen_from(input.download, shard, options.only);
  const std::optional<Layers> layers = confinement_for(assignment, options.unconfined);
  ReportFolder out(options.out, shard.count > 0);

  ClassResult result{assignment.title,
                     assignment.feedback,
                     layers ? layers->names() : Strings{},
                     {},
                     input.download.remarks,
                     input.gradebook,
                     shard};
  if (!options.only.empty()) result.students = others_from(out, assignment, options);
  Examiner examiner(assignment, layers, &out.store());
  const int jobs = options.jobs > 0 ? options.jobs : usable_cores();
  for (StudentResult& student : grade_all(input, chosen, examiner, !options.only.empty(), jobs))
    result.students.push_back(std::move(student));
  sort_students(result);
  if (examiner.reused() > 0)
    tell(fmt::format("{} graded, and {} known already.", counted(examiner.graded(), "answer"),
                     examiner.reused()));

  if (shard.count > 0) {
    result.shard.whole = digest_of(input, examiner);
    write_file(fs::path(options.out) / shard_file_name(shard), snapshot(result));
    tell(fmt::format(
        "Graded {} as shard {}. When all are done, give their folders to: trellis merge",
        counted(chosen.size(), "student"), options.shard));
    return status_of(result);
  }
  const ExitStatus status = out.publish(result, jobs);
  if (options.only.empty()) out.store().drop_the_rest();
  return status;
}

}  // namespace trellis::grader
