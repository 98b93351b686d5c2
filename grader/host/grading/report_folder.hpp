// The folder that `grade` and `merge` write into.
#pragma once

#include "grading/cache.hpp"
#include "report/class_result.hpp"
#include "report/page_maker.hpp"
#include "system/descriptor.hpp"
#include "system/observer.hpp"

namespace trellis::grader {

// What writing the reports brought to light.
struct Publication {
  Strings moved{};          // a line for each mark that differs from the last run's
  std::string gradebook{};  // the name of the file to import into the course system, or ""
  Strings import_notes{};
  Strings review{};          // a line for each matter that needs a person
  bool wants_marks = false;  // in the spreadsheet
};

class ReportFolder {
 public:
  // Waits until no other run is using it. Shards write files of their own, and may share it.
  ReportFolder(fs::path folder, bool is_for_a_shard, const Observer& observer);

  Cache& cache() { return cache_; }
  static Cache cache_of(const fs::path& folder) { return Cache(folder / ".trellis/store"); }

  // The class as the last finished run left it.
  [[nodiscard]] std::optional<ClassResult> last_class() const;

  // Writes every report, and removes what is left of earlier ones. None of the `inputs` is lost.
  Publication publish(const ClassResult& result, int jobs, const Strings& inputs = {});

 private:
  fs::path folder_;
  const Observer& observer_;
  Descriptor lock_;
  Cache cache_;
};

// Draws with Graphviz, and warns if that is missing. Drawings are kept in `cache`, if there is one.
PageMaker page_maker(const Observer& observer, Cache* cache = nullptr);

}  // namespace trellis::grader
