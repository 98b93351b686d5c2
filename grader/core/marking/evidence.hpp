// All that is known of one function of a student's, once its cases have run.
#pragma once

#include "marking/suite.hpp"

namespace trellis::grader {

// After this many cases of a function have run into a limit, its others are skipped.
inline constexpr int max_limit_hits = 3;

struct EarlierPart {
  std::string function;
  bool has_known_mistake = false;
  std::set<std::string> failed{};  // the cases' names
};

struct Evidence {
  const Suite& suite;
  const PartCases& cases;
  const Solver& solver;
  // On `cases` up to any that were skipped, and then on any probes.
  const std::vector<Attempt>& attempts;
  const std::vector<EarlierPart>& earlier;
  // On some of the small cases that were skipped, under a short time limit. They count for nothing.
  std::vector<Attempt> quick_tries{};

  [[nodiscard]] const Part& part() const { return *cases.part; }
  [[nodiscard]] bool is_hidden(const Attempt& attempt) const {
    return attempt.test->group == Group::Instructor && !suite.task.release_fixtures;
  }
  [[nodiscard]] std::vector<const Attempt*> where(const auto& holds) const {
    std::vector<const Attempt*> found;
    for (const Attempt& attempt : attempts) {
      if (holds(attempt)) found.push_back(&attempt);
    }
    return found;
  }
};

}  // namespace trellis::grader
