#include "grading/grade.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "grading/written.hpp"
#include "report/pages.hpp"
#include "report/records.hpp"

namespace trellis::grader {
namespace {

Assignment assignment_for(const GradeOptions& options) {
  if (std::error_code error; !fs::is_directory(options.submissions, error)) {
    throw InputError({options.submissions},
                     "this is no folder; name one with a subfolder for each student");
  }
  if (!options.assignment.empty()) return read_assignment(options.assignment);
  const fs::path inside = fs::path(options.submissions) / "assignment.yaml";
  if (!fs::exists(inside)) {
    throw InputError({inside},
                     "there is no such file; write one, or name another with --assignment");
  }
  return read_assignment(inside);
}

Layers confinement_for(const GradeOptions& options) {
  const Layers layers = probe_layers(layers_to_skip());
  if (!layers.any() && !options.unconfined) {
    throw InputError(
        "this machine offers no way to confine students' code, which could then do all "
        "that you can; grade on another, or accept that with --unconfined");
  }
  tell("Confinement: " + join(layers.names()));
  for (const std::string& warning : layers.warnings()) tell("warning: " + warning);
  return layers;
}

ClassResult grade_class(const Assignment& assignment, const std::vector<Submission>& submissions,
                        const std::optional<Layers>& layers, int jobs) {
  const std::size_t tasks = assignment.tasks.size();
  std::vector<Suite> suites(tasks);
  in_parallel(tasks, jobs, [&](std::size_t i) {
    const Task& task = assignment.tasks[i];
    if (!task.written)
      suites[i] = prepare_suite(task, generate_cases(task.exercise, assignment.seed));
  });

  ClassResult result{
      assignment.title, assignment.feedback, layers ? layers->names() : Strings{}, {}};
  for (const Submission& each : submissions) {
    result.students.push_back({each.student, std::vector<TaskResult>(tasks)});
  }
  std::optional<Sandbox> sandbox;
  if (layers) sandbox.emplace(data_folder() / "kit", construction_ids(), *layers);
  ProgressBar progress("grading", submissions.size() * tasks);
  in_parallel(submissions.size() * tasks, jobs, [&](std::size_t i) {
    const Task& task = assignment.tasks[i % tasks];
    const auto& [student, folder] = submissions[i / tasks];
    TaskResult& own = result.students[i / tasks].tasks[i % tasks];
    if (task.written) {
      const Input input =
          input_for(*task.written, *task.exercise.construction, assignment.seed, task.id, student);
      own = grade_written(task, input, read_candidates(folder, task.id, sheet_extensions()));
    } else {
      own = grade_task(*sandbox, suites[i % tasks], read_handed_in(folder, task.id + ".cpp"));
    }
    progress.advance();
  });
  return result;
}

void write_reports(const ClassResult& result, const fs::path& out, int jobs) {
  write_file(out / "results.json", results_json(result));
  write_file(out / "grades.csv", grades_csv(result));
  const PageMaker maker = page_maker();
  write_file(out / "index.html", class_page(maker, result));
  ProgressBar progress("writing pages", result.students.size());
  in_parallel(result.students.size(), jobs, [&](std::size_t i) {
    const StudentResult& student = result.students[i];
    const std::string name = page_name(student.id);
    write_file(out / "students" / name,
               student_page(maker, result.title, student, result.feedback));
    write_file(out / "instructor" / name,
               student_page(maker, result.title, student, Disclosure::Instructor));
    progress.advance();
  });
}

}  // namespace

ExitStatus grade_command(const GradeOptions& options) {
  const Assignment assignment = assignment_for(options);
  const fs::path out = options.out;
  std::vector<fs::path> not_students = assignment.fixture_files;
  not_students.insert(not_students.end(), {out / "students", out / "instructor"});
  const std::vector<Submission> submissions = find_submissions(options.submissions, not_students);
  const bool has_code =
      std::ranges::any_of(assignment.tasks, [](const Task& task) { return !task.written; });
  const std::optional<Layers> layers =
      has_code ? std::optional(confinement_for(options)) : std::nullopt;
  prepare_folder(out);

  const int jobs = options.jobs > 0 ? options.jobs : usable_cores();
  const ClassResult result = grade_class(assignment, submissions, layers, jobs);
  write_reports(result, out, jobs);
  print(class_text(result, stdout_style()));
  tell(fmt::format("Graded {}. Open {}", counted(submissions.size(), "student"),
                   (out / "index.html").string()));

  for (const StudentResult& student : result.students) {
    for (const TaskResult& task : student.tasks) {
      if (task.score) continue;
      tell(fmt::format("{}, {}: {}", student.id, task.id,
                       feedback_text(task, Disclosure::Mark, {})));
      return OwnFault;
    }
  }
  return Done;
}

}  // namespace trellis::grader
