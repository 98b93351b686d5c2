// The cases that an exercise is tried on: read from fixture files, or generated from a seed.
#pragma once

#include "course/exercise.hpp"

namespace trellis::grader {

struct Case {
  std::string name;
  Group group = Group::Sample;
  Input input;
};

// The cases of a fixture file, of which there may be none. Throws InputError on a bad file, and on
// an `expect` that the reference does not confirm.
std::vector<Case> read_cases(const Data& data, const Construction& construction, Group group);

// The Edge, Small and Large cases, named edge-1 and so on. They depend on the seed and the
// exercise alone.
std::vector<Case> generate_cases(const Exercise& exercise, std::string_view seed);

// What `check` and `verify` generate from. It is no secret.
inline constexpr std::string_view practice_seed = "practice";

}  // namespace trellis::grader
