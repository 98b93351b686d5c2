// An exercise: a construction of the catalogue, and the files of its folder. An instructor's own
// folder may replace any of them but the header.
#pragma once

#include <array>
#include "catalogue/catalogue.hpp"
#include "formats/files.hpp"
#include "sandbox/limits.hpp"

namespace trellis::grader {

struct GroupPlan {
  double weight = 0;
  int cases = 0;  // how many are generated
};

struct Exercise {
  const Construction* construction = nullptr;
  std::string title{};
  std::vector<double>
      part_weights{};  // in the order of the construction's parts; 0 if not asked for
  std::array<GroupPlan, 5> groups{};  // in the order of Group
  RunLimits limits{};
  fs::path own_folder{};

  [[nodiscard]] const std::string& id() const { return construction->id; }
  [[nodiscard]] const GroupPlan& plan(Group group) const { return groups[static_cast<int>(group)]; }
  [[nodiscard]] fs::path folder() const;
  [[nodiscard]] fs::path header() const { return folder() / (id() + ".hpp"); }
  [[nodiscard]] fs::path readme() const { return own_or(folder() / "README.md"); }
  [[nodiscard]] fs::path starter() const { return own_or(folder() / (id() + ".cpp")); }
  [[nodiscard]] fs::path solution() const { return own_or(folder() / "solution.cpp"); }
  [[nodiscard]] fs::path samples() const;
  // The instructor's file of the same name, if there is one.
  [[nodiscard]] fs::path own_or(const fs::path& file) const;
};

// Holds exercises/, fixtures/, pages/, scripts/, source/ and the built kit/. It is found from the
// program's own place.
const fs::path& data_folder();

// These throw InputError.
Exercise load_exercise(const Construction& construction);
// Its exercise.yaml names the `construction`, and has whatever differs from that one's.
Exercise load_own_exercise(const fs::path& folder);
// An id, or if it has a slash, such a folder, from that of the file in which `name` stands.
Exercise exercise_named(const Data& name);

// An exercise.yaml for load_own_exercise().
std::string exercise_text(const Exercise& exercise);

}  // namespace trellis::grader
