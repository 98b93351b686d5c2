// What the bundles of `export` run on a platform, for one submission.
#include <fmt/core.h>
#include "cli/class_input.hpp"
#include "cli/console.hpp"
#include "course/portable.hpp"
#include "formats/bytes.hpp"
#include "formats/json.hpp"
#include "grading/examiner.hpp"
#include "intake/matching.hpp"
#include "report/platforms.hpp"

namespace trellis::grader {
namespace {

// The roster's id of whoever handed in, by Gradescope's metadata.
std::optional<std::string> student_of(const AutogradeOptions& options) {
  const fs::path file = fs::path(options.assignment) / "roster.csv";
  if (!fs::exists(file) || !fs::exists(options.metadata)) return std::nullopt;
  const Roster roster = read_roster(file);
  const Data metadata = read_json(read_bytes(options.metadata));
  for (const Data& user : metadata.at("users").items()) {
    for (const char* key : {"email", "sid"}) {
      const std::optional<std::size_t> found =
          user.find(key) != nullptr ? find_student(roster, user.at(key).text()) : std::nullopt;
      if (found) return roster.students[*found].id;
    }
  }
  return std::nullopt;
}

}  // namespace

ExitStatus autograde_command(const AutogradeOptions& options) {
  const auto platform = static_cast<Platform>(Data(options.platform).choice(platform_names()));
  const Assignment assignment = assignment_at(options.assignment);
  const std::optional<std::string> student = student_of(options);
  // Where no layer hides files from the compiler, a submission could #include these.
  for (const PackedFile& file :
       options.consume ? assignment_files(assignment) : std::vector<PackedFile>{})
    fs::remove(fs::path(options.assignment) / file.name);

  // The file is whole and true after every step, whenever the run is cut short.
  StudentResult result{student.value_or(""), {}};
  for (const Task& task : assignment.tasks)
    result.tasks.push_back(failed_to_grade(
        result_for(task, {}), GraderError("it ran out of time before this task was done")));
  const auto write = [&] {
    write_file(fs::absolute(options.out), platform_result(platform, result, assignment.feedback));
  };
  write();
  try {
    std::optional<Layers> layers = confinement_for(assignment, false);
    // The machine is this student's alone, and the assignment is gone, or else root's to read.
    if (layers) layers->has_no_secrets = options.consume || layers->separate_user;
    Examiner examiner(assignment, layers, nullptr);
    const Answers answers = examiner.answers_in({{}, files_in_folder(options.submission)}, {});
    for (std::size_t i = 0; i < assignment.tasks.size(); ++i) {
      const Task& task = assignment.tasks[i];
      Remarks remarks;
      result.tasks[i] =
          task.is_personal() && !student
              ? failed_to_grade(
                    result.tasks[i],
                    GraderError(
                        "this task is personal, and your e-mail address is not on the roster"))
              : examiner.grade(i, result.id, answers.candidates[i], true, remarks);
      write();
    }
  } catch (const std::exception& error) {
    for (TaskResult& task : result.tasks) task = task.score ? task : failed_to_grade(task, error);
    write();
  }
  return result.score() ? Done : OwnFault;
}

}  // namespace trellis::grader
