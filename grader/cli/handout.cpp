#include <fmt/format.h>

#include "assignment/handout.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "intake/roster.hpp"

namespace trellis::grader {

ExitStatus handout_command(const HandoutOptions& options) {
  const Assignment assignment = assignment_at(options.assignment);
  if (options.roster.empty() && std::ranges::any_of(assignment.tasks, &Task::is_personal)) {
    throw InputError("this assignment has personal inputs; name the students with --roster FILE");
  }
  const std::vector<Student> students =
      options.roster.empty() ? std::vector{Student{"all"}} : read_roster(options.roster).students;
  const fs::path out = options.out;
  write_handouts(assignment, students, out);
  print(fmt::format("Wrote {} in {}, one to hand to each student, and the same packed in {}.\n",
                    counted(students.size(), "folder"), (out / "students").string(),
                    (out / "zips").string()));
  if (fs::exists(out / "key"))
    print(fmt::format("Keep {} to yourself: it holds the answers to the written tasks.\n",
                      (out / "key").string()));
  for (const std::string& line : key_samples(assignment)) print("The key of " + line + '\n');
  return Done;
}

}  // namespace trellis::grader
