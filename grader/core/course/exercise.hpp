// An exercise: a construction of the catalogue, and how code for it is tried and weighed.
#pragma once

#include <array>

#include "catalogue/catalogue.hpp"
#include "course/run_limits.hpp"

namespace trellis::grader {

struct GroupPlan {
  double weight = 0;
  int cases = 0;  // how many are generated
};

struct WeightedPart {
  const Part* part = nullptr;
  double weight = 0;
};

struct Custom;

struct Exercise {
  const Construction* construction = nullptr;
  std::string title{};
  std::vector<WeightedPart> parts{};  // those that are asked for, in the construction's order
  std::array<GroupPlan, 5> groups{};  // in the order of Group
  RunLimits limits{};
  std::string header{};   // the text of <id>.hpp
  std::string starter{};  // and of <id>.cpp
  // The name of the instructor's folder whose files take the place of the built-in ones, or "".
  std::string own_folder{};
  // Of a custom exercise, which owns its construction. See custom/custom.hpp.
  std::shared_ptr<const Custom> custom{};
  std::string parts_object{};  // its functions' list for the harness, compiled

  [[nodiscard]] const std::string& id() const { return construction->id; }
  [[nodiscard]] const GroupPlan& plan(Group group) const { return groups[static_cast<int>(group)]; }
};

// `exercise` with the `title`, `parts`, `groups` and `limits` of an exercise.yaml. Whatever that
// leaves out stays as it is, and so do a custom exercise's parts. Throws InputError.
Exercise with_settings(Exercise exercise, const Data& data);
// The reverse, as an instructor's own exercise.yaml.
std::string exercise_text(const Exercise& exercise);
// Adds its keys `groups` and `limits`.
void write_plan(const Exercise& exercise, Data& data);

}  // namespace trellis::grader
