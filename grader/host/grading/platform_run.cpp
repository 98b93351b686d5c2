#include "grading/platform_run.hpp"

#include "assignment/portable.hpp"
#include "formats/json.hpp"
#include "grading/assignment_grader.hpp"
#include "intake/matching.hpp"
#include "sandbox/confinement.hpp"
#include "system/bytes.hpp"

namespace trellis::grader {
namespace {

// The roster's id of whoever handed in, by Gradescope's metadata.
std::optional<std::string> student_of(const PlatformRequest& request) {
  const fs::path file = fs::path(request.assignment) / "roster.csv";
  if (!fs::exists(file) || !fs::exists(request.metadata)) return std::nullopt;
  const Roster roster = read_roster(file);
  const Data metadata = read_json(read_bytes(request.metadata));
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

StudentResult grade_for_platform(const PlatformRequest& request, const Observer& observer) {
  const Assignment assignment = assignment_at(request.assignment);
  const std::optional<std::string> student = student_of(request);
  // Where no layer hides files from the compiler, a submission could #include these.
  for (const NamedText& file :
       request.consume ? assignment_files(assignment) : std::vector<NamedText>{})
    fs::remove(fs::path(request.assignment) / file.name);

  // The file is whole and true after every step, whenever the run is cut short.
  StudentResult result{student.value_or(""), {}};
  for (const Task& task : assignment.tasks)
    result.tasks.push_back(failed_to_grade(
        result_for(task, {}), GraderError("it ran out of time before this task was done")));
  const auto write = [&] {
    write_file(fs::absolute(request.out),
               platform_result(request.platform, result, assignment.feedback));
  };
  write();
  try {
    std::optional<Layers> layers;
    if (assignment.has_code()) layers = layers_for_grading(false, observer);
    // The machine is this student's alone, and the assignment is gone, or else root's to read.
    if (layers) layers->has_no_secrets = request.consume || layers->separate_user;
    AssignmentGrader grader(assignment, layers, nullptr);
    const Answers answers = grader.answers_in({{}, files_in_folder(request.submission)}, {});
    for (std::size_t i = 0; i < assignment.tasks.size(); ++i) {
      const Task& task = assignment.tasks[i];
      Remarks remarks;
      result.tasks[i] =
          task.is_personal() && !student
              ? failed_to_grade(
                    result.tasks[i],
                    GraderError(
                        "this task is personal, and your e-mail address is not on the roster"))
              : grader.grade(i, result.id, answers.candidates[i], true, remarks);
      write();
    }
  } catch (const std::exception& error) {
    for (TaskResult& task : result.tasks) task = task.score ? task : failed_to_grade(task, error);
    write();
  }
  return result;
}

}  // namespace trellis::grader
