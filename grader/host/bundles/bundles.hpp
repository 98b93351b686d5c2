// What `export` writes. The scripts themselves are in scripts/, beside this file.
#pragma once

#include "assignment/portable.hpp"
#include "report/platforms.hpp"

namespace trellis::grader {

// Each has a setup.sh that installs Trellis, and a script that grades one submission. `roster` is
// the text of one, or "".
std::vector<NamedText> platform_files(Platform platform, const Assignment& assignment,
                                      const std::string& roster);

// A job array of `shards` runs of `program grade ARGUMENTS…`, and the job that merges them into
// `folder`/report.
std::vector<NamedText> slurm_files(const fs::path& program, const Strings& arguments,
                                   const fs::path& folder, int shards);

}  // namespace trellis::grader
