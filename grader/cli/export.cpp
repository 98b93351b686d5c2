#include <fmt/core.h>
#include <algorithm>
#include "bundles/bundles.hpp"
#include "cli/class_input.hpp"
#include "cli/console.hpp"
#include "formats/limits.hpp"
#include "intake/roster.hpp"
#include "sandbox/process.hpp"

namespace trellis::grader {
namespace {

void export_slurm(const ExportOptions& options) {
  GradeOptions grading = options.grading;
  const fs::path folder =
      fs::absolute(grading.out.empty() ? "slurm" : grading.out).lexically_normal();
  grading.out = folder / "report";
  const ClassInput input(grading);  // so that a bad file is found now, and not by every job

  Strings arguments{fs::absolute(grading.submissions).lexically_normal()};
  for (const auto& [flag, path] : {std::pair("--assignment", grading.assignment),
                                   {"--roster", grading.roster},
                                   {"--worksheet", grading.worksheet},
                                   {"--overrides", grading.overrides}}) {
    if (!path.empty())
      arguments.insert(arguments.end(), {flag, fs::absolute(path).lexically_normal()});
  }
  for (const std::string& flag : limit_flags()) arguments.push_back(flag);
  write_files(folder, slurm_files(own_executable(), arguments, folder, options.shards));
  print(fmt::format("Wrote {0}. Submit the {1} jobs and their merge with: {0}/submit.sh\n",
                    folder.string(), options.shards));
}

void export_platform(const ExportOptions& options) {
  const auto platform = static_cast<Platform>(Data(options.target).choice(platform_names()));
  const GradeOptions& given = options.grading;
  const Assignment assignment =
      assignment_at(given.assignment.empty() ? given.submissions : given.assignment);
  const auto personal = std::ranges::find_if(assignment.tasks, &Task::is_personal);
  if (personal != assignment.tasks.end() &&
      (platform != Platform::Gradescope || given.roster.empty())) {
    throw InputError(
        fmt::format("the task {} has personal inputs, {}", personal->id,
                    platform == Platform::Gradescope
                        ? "so give the handout's --roster, with a column 'email'"
                        : "but this platform does not say who hands in; give the task one input"));
  }
  if (!given.roster.empty()) read_roster(given.roster);
  if (assignment.late.due) tell("The late policy is left out. Set the deadline on the platform.");

  const std::vector<PackedFile> files =
      platform_files(platform, assignment, given.roster.empty() ? "" : read_text(given.roster));
  const bool is_zip = platform == Platform::Gradescope;
  const std::string usual = is_zip ? "autograder.zip" : options.target;
  const fs::path out = given.out.empty() ? usual : given.out;
  const fs::path written = is_zip && out.extension() != ".zip" ? out / "autograder.zip" : out;
  if (is_zip) write_named_file(written, packed(files, ArchiveFormat::Zip));
  if (!is_zip) write_files(written, files);
  print(fmt::format("Wrote {}. Keep it from students: it holds the seed and your fixtures.\n",
                    written.string()));
}

}  // namespace

ExitStatus export_command(const ExportOptions& options) {
  Strings targets = platform_names();
  targets.emplace_back("slurm");
  static_cast<void>(Data(options.target).choice(targets));
  (options.target == "slurm" ? export_slurm : export_platform)(options);
  return Done;
}

}  // namespace trellis::grader
