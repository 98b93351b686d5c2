// The folder that `grade` and `merge` write into.
#pragma once

#include "cli/commands.hpp"
#include "grading/store.hpp"
#include "report/result.hpp"
#include "sandbox/descriptor.hpp"

namespace trellis::grader {

class ReportFolder {
 public:
  // Waits until no other run is using it. Shards write files of their own, and may share it.
  ReportFolder(fs::path folder, bool is_for_a_shard);

  Store& store() { return store_; }
  static Store store_of(const fs::path& folder) { return Store(folder / ".trellis/store"); }

  // The class as the last finished run left it.
  [[nodiscard]] std::optional<ClassResult> last_class() const;

  // Writes every report and prints the marks. It tells whose have moved since the last run, and
  // what needs a look.
  ExitStatus publish(const ClassResult& result, int jobs);

 private:
  fs::path folder_;
  Descriptor lock_;
  Store store_;
};

// OwnFault, with the first cause on stderr, if a task has no mark.
ExitStatus status_of(const ClassResult& result);

// shard-2-of-8.results
std::string shard_file_name(const Shard& shard);

}  // namespace trellis::grader
