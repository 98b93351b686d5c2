// What earlier runs have worked out, each piece in a file that is named by a digest of all that it
// depends on. A file is there whole or not at all, so a run may be killed at any moment.
#pragma once

#include <mutex>
#include <optional>
#include <set>
#include "system/files.hpp"

namespace trellis::grader {

// For any number of threads.
class Cache {
 public:
  explicit Cache(fs::path folder) : folder_(std::move(folder)) {}

  [[nodiscard]] std::optional<std::string> find(const std::string& key);
  // Throws GraderError.
  void keep(const std::string& key, std::string_view content);

  // Takes over what another folder's cache has.
  void add_all(const Cache& other);
  // Removes what was neither found nor kept through this object.
  void drop_the_rest();

 private:
  void note(const std::string& key);

  fs::path folder_;
  std::mutex mutex_;
  std::set<std::string> in_use_;
};

}  // namespace trellis::grader
