#pragma once

#include <vector>

namespace trellis::grader {

struct Share {
  double weight = 0;
  double credit = 0;  // from 0 to 1
};

// The weighted mean of the credits: exactly 1 if all are, and 0 if nothing has weight.
double weighted_credit(const std::vector<Share>& shares);

// `credit` of `points`, to the nearest hundredth, but never rounded up to full marks.
double points_for(double credit, double points);

}  // namespace trellis::grader
