// An exercise: a construction of the catalogue, and the files of its folder.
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
  std::string title;
  std::vector<double> part_weights;  // in the order of the construction's parts
  std::array<GroupPlan, 5> groups;   // in the order of Group
  RunLimits limits;

  [[nodiscard]] const std::string& id() const { return construction->id; }
  [[nodiscard]] const GroupPlan& plan(Group group) const { return groups[static_cast<int>(group)]; }
  [[nodiscard]] fs::path folder() const;
  [[nodiscard]] fs::path header() const { return folder() / (id() + ".hpp"); }
  [[nodiscard]] fs::path starter() const { return folder() / (id() + ".cpp"); }
  [[nodiscard]] fs::path solution() const { return folder() / "solution.cpp"; }
  [[nodiscard]] fs::path samples() const;
};

// Holds exercises/, fixtures/, pages/ and the built kit/. It is found from the program's own place.
const fs::path& data_folder();

// Throws InputError.
Exercise load_exercise(const Construction& construction);
Exercise read_exercise(const Construction& construction, const Data& data);

}  // namespace trellis::grader
