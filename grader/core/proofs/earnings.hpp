// What kinds of wrong answer have earned, and whether that is within the bounds for their kind.
#pragma once

#include "proofs/fair_marks.hpp"

namespace trellis::grader {

class Earnings {
 public:
  // `example` shows the answer and its feedback, and is asked for only if it is the worst so far.
  void add(const std::string& kind, double credit,
           const std::function<std::string()>& example = nullptr);

  // Each kind averages at most 15%, and at most one answer in 20 earns more than half.
  [[nodiscard]] Proof are_next_to_nothing(const std::string& claim) const;
  // Each kind averages at least `mean`, and each answer earns more than 0 and at least `each`.
  [[nodiscard]] Proof are_at_least(const std::string& claim, double mean, double each) const;

 private:
  struct Kind {
    std::vector<double> credits;
    std::string lowest;
    std::string highest;

    [[nodiscard]] double mean() const;
  };

  std::map<std::string, Kind> kinds_;
};

}  // namespace trellis::grader
