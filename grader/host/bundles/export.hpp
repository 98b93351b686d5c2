// Writing the bundles, once their input has been checked. These return where they have written, and
// throw InputError.
#pragma once

#include "grading/class_files.hpp"
#include "report/platforms.hpp"
#include "system/files.hpp"
#include "system/observer.hpp"

namespace trellis::grader {

// `named.submissions` is the assignment, unless that is named too.
fs::path export_platform(Platform platform, const ClassFiles& named, const Observer& observer = {});
fs::path export_slurm(ClassFiles named, int shards, const Observer& observer = {});

}  // namespace trellis::grader
