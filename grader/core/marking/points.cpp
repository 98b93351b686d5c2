#include "marking/points.hpp"

#include <algorithm>
#include <cmath>

namespace trellis::grader {

double weighted_credit(const std::vector<Share>& shares) {
  double earned = 0;
  double total = 0;
  for (const auto& [weight, credit] : shares) {
    earned += weight * credit;
    total += weight;
  }
  return total > 0 ? earned / total : 0;
}

double points_for(double credit, double points) {
  if (credit >= 1) return points;
  const double full = std::round(points * 100);
  // The nudge settles ties alike on machines whose last binary digit differs.
  const double hundredths = std::round(credit * full + 1e-6);
  return std::max(0.0, std::min(hundredths, full - 1)) / 100;
}

}  // namespace trellis::grader
