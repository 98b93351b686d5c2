#include "grading/platform_run.hpp"

#include "assignment/portable.hpp"
#include "formats/json.hpp"
#include "grading/assignment_grader.hpp"
#include "intake/directory.hpp"
#include "intake/roster.hpp"
#include "sandbox/confinement.hpp"
#include "system/bytes.hpp"

namespace trellis::grader {
namespace {

// The roster's ids of those who have handed in, by Gradescope's metadata.
Strings senders_of(const PlatformRequest& request) {
  const fs::path file = fs::path(request.assignment) / "roster.csv";
  if (!fs::exists(file) || !fs::exists(request.metadata)) return {};
  const Roster roster = read_roster(file);
  const Directory directory(roster.students);
  const Data metadata = read_json(read_bytes(request.metadata));
  Strings ids;
  for (const Data& user : metadata.at("users").items()) {
    Directory::Found found;
    for (const char* key : {"email", "sid"}) {
      if (!found && user.find(key) != nullptr) found = directory.by_id(user.at(key).text());
    }
    if (found) ids.push_back(roster.students[*found].id);
  }
  return ids;
}

}  // namespace

Assignment for_a_platform(Assignment assignment, const Observer& observer) {
  std::erase_if(assignment.tasks, [&](const Task& task) {
    if (task.is_manual)
      observer.tell("The task " + task.id + " is left out. Mark it by hand on the platform.");
    return task.is_manual;
  });
  if (assignment.tasks.empty())
    throw InputError("every task is marked by hand, so a platform has nothing to run");
  return assignment;
}

StudentResult grade_for_platform(const PlatformRequest& request, const Observer& observer) {
  const Assignment assignment = for_a_platform(assignment_at(request.assignment), observer);
  const Strings senders = senders_of(request);
  // Where no layer hides files from the compiler, a submission could #include these.
  for (const NamedText& file :
       request.consume ? assignment_files(assignment) : std::vector<NamedText>{})
    fs::remove(fs::path(request.assignment) / file.name);

  // The file is whole and true after every step, whenever the run is cut short.
  StudentResult result{senders.empty() ? "" : senders[0], {}};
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
          task.is_personal() && senders.empty()
              ? failed_to_grade(
                    result.tasks[i],
                    GraderError(
                        "this task is personal, and your e-mail address is not on the roster"))
              : grader.grade(i, senders.empty() ? Strings(1) : senders, answers.candidates[i], true,
                             remarks);
      write();
    }
  } catch (const std::exception& error) {
    for (TaskResult& task : result.tasks) task = task.score ? task : failed_to_grade(task, error);
    write();
  }
  return result;
}

}  // namespace trellis::grader
