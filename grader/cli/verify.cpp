#include "grading/verify.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "grading/grade.hpp"

namespace trellis::grader {

ExitStatus verify_command(const Strings& ids) {
  const Strings chosen = ids.empty() ? construction_ids() : ids;
  std::vector<Exercise> exercises;
  for (const std::string& id : chosen) exercises.push_back(exercise_named(id));
  const Sandbox sandbox(data_folder() / "kit", construction_ids(), machine_layers(true));
  std::vector<std::vector<Proof>> proofs(chosen.size());
  {
    ProgressBar progress("verifying", chosen.size());
    in_parallel(chosen.size(), usable_cores(), [&](std::size_t i) {
      proofs[i] = verify_exercise(sandbox, exercises[i]);
      progress.advance();
    });
  }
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
