#include <fmt/core.h>
#include <algorithm>
#include <map>
#include "cli/console.hpp"
#include "cli/report_folder.hpp"
#include "formats/bytes.hpp"
#include "report/snapshot.hpp"
#include "sandbox/process.hpp"

namespace trellis::grader {
namespace {

// Each of `paths` is a shard's file, or a folder that has some at most one step down.
std::vector<fs::path> shard_files(const Strings& paths) {
  std::set<fs::path> files;
  const auto look_in = [&](const fs::path& folder) {
    for (const fs::path& file : folder_entries(folder)) {
      if (file.extension() == ".results") files.insert(fs::weakly_canonical(file));
    }
  };
  for (const fs::path path : paths) {
    if (!fs::exists(path)) continue;  // its shard is named as missing
    if (!fs::is_directory(path)) {
      files.insert(fs::weakly_canonical(path));
      continue;
    }
    look_in(path);
    for (const fs::path& inner : folder_entries(path)) {
      if (fs::is_directory(inner / ".trellis")) look_in(inner);
    }
  }
  if (files.empty())
    throw InputError({paths[0]},
                     "there is no shard here; write some with: trellis grade --shard I/N");
  return {files.begin(), files.end()};
}

ClassResult joined(const std::vector<fs::path>& files) {
  std::map<int, ClassResult> shards;
  for (const fs::path& file : files) {
    std::optional<ClassResult> shard = restored_class(read_bytes(file));
    if (!shard || shard->shard.count < 1)
      throw InputError({file}, "this is no shard, or it is damaged; grade that shard again");
    const Shard first = shards.empty() ? shard->shard : shards.begin()->second.shard;
    if (shard->shard.count != first.count || shard->shard.whole != first.whole) {
      throw InputError({file},
                       fmt::format("this is not of the same run as {}: the number of shards, the "
                                   "submissions, the assignment or the grader differs; "
                                   "grade the older one again, or remove it",
                                   files[0].string()));
    }
    shards[shard->shard.index] = std::move(*shard);
  }
  ClassResult whole = shards.begin()->second;
  Strings missing;
  whole.students.clear();
  for (int index = 1; index <= whole.shard.count; ++index) {
    if (!shards.contains(index)) missing.push_back(fmt::format("{}/{}", index, whole.shard.count));
    for (StudentResult& student : shards[index].students)
      whole.students.push_back(std::move(student));
    // Only what held on every machine is claimed.
    std::erase_if(whole.confinement, [&](const std::string& layer) {
      return std::ranges::count(shards[index].confinement, layer) == 0;
    });
  }
  if (!missing.empty()) {
    throw InputError(fmt::format("{} {} {} missing; grade {} with --shard, and merge again",
                                 missing.size() == 1 ? "shard" : "shards", join(missing),
                                 missing.size() == 1 ? "is" : "are",
                                 missing.size() == 1 ? "it" : "them"));
  }
  whole.shard = {};
  sort_students(whole);
  return whole;
}

}  // namespace

ExitStatus merge_command(const MergeOptions& options) {
  ReportFolder out(options.out, false);
  const std::vector<fs::path> files = shard_files(options.shards);
  const ClassResult result = joined(files);
  for (const fs::path& file : files)
    out.store().add_all(ReportFolder::store_of(file.parent_path()));
  return out.publish(result, usable_cores());
}

}  // namespace trellis::grader
