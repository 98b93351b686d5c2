#include "grading/verify.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "assignment/course_files.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"

namespace trellis::grader {

ExitStatus verify_command(const Strings& ids) {
  const Strings chosen = ids.empty() ? construction_ids() : ids;
  std::vector<Exercise> exercises;
  for (const std::string& id : chosen) exercises.push_back(exercise_named(id));
  const std::vector<std::vector<Proof>> proofs = verify_exercises(exercises, terminal());
  const TextStyle style = stdout_style();
  ExitStatus status = Done;
  for (std::size_t i = 0; i < chosen.size(); ++i) {
    print(chosen[i] + '\n');
    for (const auto& [claim, objection] : proofs[i]) {
      print(fmt::format("  {} {}\n", verdict_sign(objection.empty(), style), claim));
      if (objection.empty()) continue;
      print(document_text({Listing{"", objection}}, style, 2));
      status = Failed;
    }
  }
  return status;
}

}  // namespace trellis::grader
