#include "grading/class_run.hpp"

#include <fmt/format.h>

#include "grading/shards.hpp"
#include "grading/student_grader.hpp"
#include "sandbox/confinement.hpp"
#include "system/parallel.hpp"

namespace trellis::grader {
namespace {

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

std::vector<StudentResult> grade_all(const std::vector<const Submission*>& chosen,
                                     std::size_t tasks, StudentGrader& grader, bool afresh,
                                     int jobs, const Observer& observer) {
  std::vector<StudentResult> results(chosen.size());
  Progress progress(observer, "grading", chosen.size() * tasks);
  // With fewer students than jobs, each one's tasks share those that are left.
  const int jobs_each = std::max(1, jobs / std::max(1, static_cast<int>(chosen.size())));
  in_parallel(chosen.size(), jobs, [&](std::size_t i) {
    results[i] = grader.grade(*chosen[i], afresh, jobs_each, progress);
  });
  return results;
}

// The others keep the marks of the last run, if there was one with the same tasks.
std::vector<StudentResult> others_from(const ReportFolder& out, const Assignment& assignment,
                                       const ClassRequest& request, const Strings& only) {
  std::optional<ClassResult> last = out.last_class();
  if (!last && fs::exists(fs::path(request.files.out) / "results.json")) {
    throw InputError({request.files.out},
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
  std::erase_if(others,
                [&](const StudentResult& each) { return std::ranges::count(only, each.id) > 0; });
  return others;
}

}  // namespace

ClassRun grade_class(const ClassRequest& request, const Observer& observer) {
  const ClassInput input(request.files, observer);
  const Assignment& assignment = input.assignment;
  const bool is_shard = request.shard.count > 0;
  const bool is_for_some = !request.only.empty();
  Strings only;
  const std::vector<Student> students =
      is_for_some ? students_of(input.download) : std::vector<Student>{};
  for (const std::string& name : request.only) {
    const Student& student = student_named(Data(name), students);
    only.push_back(student.id);
    only.insert(only.end(), student.partners.begin(), student.partners.end());
  }
  const Strings samples = key_samples(assignment);
  for (const std::string& line : samples) observer.tell("The key of " + line);
  std::optional<Layers> layers;
  if (assignment.has_code()) layers = layers_for_grading(request.may_be_unconfined, observer);
  ReportFolder out(request.files.out, is_shard, observer);

  ClassRun run{{.title = assignment.title,
                .feedback = assignment.feedback,
                .confinement = layers ? layers->names() : Strings{},
                .students = is_for_some ? others_from(out, assignment, request, only)
                                        : std::vector<StudentResult>{},
                .remarks = input.download.remarks,
                .gradebook = input.gradebook,
                .shard = request.shard,
                .key_samples = samples}};
  AssignmentGrader grader(assignment, layers, &out.cache());
  const int jobs = request.jobs > 0 ? request.jobs : usable_cores();
  const std::vector<const Submission*> chosen = chosen_from(input.download, request.shard, only);
  StudentGrader each(input, grader, out.cache());
  for (StudentResult& student :
       grade_all(chosen, assignment.tasks.size(), each, is_for_some, jobs, observer))
    run.result.students.push_back(std::move(student));
  sort_students(run.result);
  if (grader.reused() > 0)
    observer.tell(fmt::format("{} graded, and {} known already.",
                              counted(grader.graded(), "answer"), grader.reused()));

  if (is_shard) {
    write_shard(run.result, input, grader, request.files.out);
    return run;
  }
  run.publication = out.publish(
      run.result, jobs, {request.files.roster, request.files.worksheet, request.files.marks});
  if (!is_for_some) out.cache().drop_the_rest();
  return run;
}

ClassRun merge_class(const Strings& shards, const fs::path& out, const Observer& observer) {
  ReportFolder folder(out, false, observer);
  const std::vector<fs::path> files = shard_files(shards);
  ClassRun run{joined_shards(files)};
  for (const fs::path& file : files)
    folder.cache().add_all(ReportFolder::cache_of(file.parent_path()));
  run.publication = folder.publish(run.result, usable_cores());
  return run;
}

}  // namespace trellis::grader
