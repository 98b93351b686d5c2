#include "course/cases.hpp"
#include "formats/json.hpp"

namespace trellis::grader {

std::vector<Case> generate_cases(const Exercise& exercise, std::string_view seed) {
  constexpr int tries_for_a_new_input = 20;
  std::vector<Case> cases;
  std::set<std::string> seen;
  for (const Group group : {Group::Edge, Group::Small, Group::Large}) {
    for (int number = 0; number < exercise.plan(group).cases; ++number) {
      Case next{
          group_names()[static_cast<int>(group)] + "-" + std::to_string(number + 1), group, {}};
      // Each case has a stream of its own, so one that a student is shown tells of no other.
      Random random{seed, exercise.id(), next.name};
      for (int tries = 0; tries < tries_for_a_new_input; ++tries) {
        next.input = exercise.construction->generate(random, group, number);
        if (seen.insert(to_json(next.input.data())).second) break;
      }
      cases.push_back(std::move(next));
    }
  }
  return cases;
}

}  // namespace trellis::grader
