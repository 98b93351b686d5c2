#include "bundles/export.hpp"

#include <fmt/format.h>

#include "bundles/bundles.hpp"
#include "formats/limits.hpp"
#include "grading/class_input.hpp"
#include "grading/platform_run.hpp"
#include "intake/roster.hpp"
#include "system/process.hpp"

namespace trellis::grader {

fs::path export_platform(Platform platform, const ClassFiles& named, const Observer& observer) {
  const Assignment assignment = for_a_platform(
      assignment_at(named.assignment.empty() ? named.submissions : named.assignment), observer);
  for (const std::string& line : key_samples(assignment)) observer.tell("The key of " + line);
  const auto personal = std::ranges::find_if(assignment.tasks, &Task::is_personal);
  if (personal != assignment.tasks.end() &&
      (platform != Platform::Gradescope || named.roster.empty())) {
    throw InputError(
        fmt::format("the task {} has personal inputs, {}", personal->id,
                    platform == Platform::Gradescope
                        ? "so give the handout's --roster, with a column 'email'"
                        : "but this platform does not say who hands in; give the task one input"));
  }
  if (!named.roster.empty()) read_roster(named.roster);
  if (assignment.late.due)
    observer.tell("The late policy is left out. Set the deadline on the platform.");

  const std::vector<NamedText> files =
      platform_files(platform, assignment, named.roster.empty() ? "" : roster_text(named.roster));
  const bool is_zip = platform == Platform::Gradescope;
  const std::string usual =
      is_zip ? "autograder.zip" : platform_names()[static_cast<int>(platform)];
  const fs::path out = named.out.empty() ? usual : named.out;
  fs::path written = is_zip && out.extension() != ".zip" ? out / "autograder.zip" : out;
  if (is_zip) write_named_file(written, packed(files, ArchiveFormat::Zip));
  if (!is_zip) write_files(written, files);
  return written;
}

fs::path export_slurm(ClassFiles named, int shards, const Observer& observer) {
  fs::path folder = fs::absolute(named.out.empty() ? "slurm" : named.out).lexically_normal();
  named.out = folder / "report";
  const ClassInput input(named, observer);  // so that a bad file is found now, and not by every job

  Strings arguments{fs::absolute(named.submissions).lexically_normal()};
  for (const auto& [flag, path] : {std::pair("--assignment", named.assignment),
                                   {"--roster", named.roster},
                                   {"--worksheet", named.worksheet},
                                   {"--overrides", named.overrides},
                                   {"--marks", named.marks}}) {
    if (!path.empty())
      arguments.insert(arguments.end(), {flag, fs::absolute(path).lexically_normal()});
  }
  for (const std::string& flag : limit_flags()) arguments.push_back(flag);
  write_files(folder, slurm_files(own_executable(), arguments, folder, shards));
  return folder;
}

}  // namespace trellis::grader
