// Which files in a report's folder are Trellis's to replace or remove. They are listed in
// .trellis/files before they are written.
#pragma once

#include <set>

#include "formats/phrases.hpp"
#include "system/files.hpp"
#include "system/observer.hpp"

namespace trellis::grader {

class OwnFiles {
 public:
  explicit OwnFiles(fs::path folder) : folder_(std::move(folder)) {}

  // A file of the user's that has one of these names is renamed, and `observer` is told. So is a
  // spreadsheet or a student's file that the user has changed since the last run. Throws InputError
  // if that is one of the `inputs`, since the same command would then not find it again.
  void claim(const std::set<std::string>& names, const Strings& inputs,
             const Observer& observer) const;

  // Removes all that were claimed, but for these.
  void keep_only(const std::set<std::string>& names) const;

 private:
  [[nodiscard]] std::set<std::string> changed() const;
  [[nodiscard]] std::set<std::string> listed() const;
  void list(const std::set<std::string>& names) const;

  fs::path folder_;
};

}  // namespace trellis::grader
