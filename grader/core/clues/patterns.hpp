// What the failures of one function share. Each sentence tells only what was counted.
#pragma once

#include "judges/part.hpp"

namespace trellis::grader {

// One case that was tried.
struct Observation {
  const Input* input = nullptr;
  const Answer* right = nullptr;
  const Answer* own = nullptr;  // if a well-formed one came back
  bool failed = false;
};
using Observations = std::vector<Observation>;

// Cases, and those among them that have something.
struct Split {
  int failing = 0;
  int passing = 0;
  int failing_with = 0;
  int passing_with = 0;

  // Whether all that fail have it, and few enough of the others that this is no chance.
  [[nodiscard]] bool is_shared_by_failures() const;
  // Whether all that have it fail, and few enough of the others.
  [[nodiscard]] bool always_fails() const;
};

// "All 41 cases that fail have a star inside a star; none of the 180 that pass does." Or "".
std::string shared_feature(const Part& part, const Observations& cases);

// "In all 41 wrong answers, you only miss matches, and never add one." Or "".
std::string shared_relation(const Part& part, const Observations& cases);

}  // namespace trellis::grader
