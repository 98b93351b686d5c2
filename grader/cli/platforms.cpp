// export and autograde.
#include <fmt/format.h>

#include "bundles/export.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "grading/platform_run.hpp"

namespace trellis::grader {
namespace {

Platform platform_named(const std::string& name) {
  return static_cast<Platform>(Data(name).choice(platform_names()));
}

}  // namespace

ExitStatus export_command(const ExportOptions& options) {
  Strings targets = platform_names();
  targets.emplace_back("slurm");
  static_cast<void>(Data(options.target).choice(targets));
  if (options.target == "slurm") {
    const fs::path folder = export_slurm(options.files, options.shards, terminal());
    print(fmt::format("Wrote {0}. Submit the {1} jobs and their merge with: {0}/submit.sh\n",
                      folder.string(), options.shards));
  } else {
    const fs::path bundle =
        export_platform(platform_named(options.target), options.files, terminal());
    print(fmt::format("Wrote {}. Keep it from students: it holds the seed and your fixtures.\n",
                      bundle.string()));
  }
  return Done;
}

ExitStatus autograde_command(const AutogradeOptions& options) {
  const StudentResult result =
      grade_for_platform({platform_named(options.platform), options.submission, options.assignment,
                          options.metadata, options.out, options.consume},
                         terminal());
  return result.score() ? Done : OwnFault;
}

}  // namespace trellis::grader
