#include "proofs/earnings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace trellis::grader {
namespace {

constexpr double rounding = 1e-9;

}  // namespace

double Earnings::Kind::mean() const {
  return std::accumulate(credits.begin(), credits.end(), 0.0) / static_cast<double>(credits.size());
}

void Earnings::add(const std::string& kind, double credit,
                   const std::function<std::string()>& example) {
  Kind& own = kinds_[kind];
  if (example && (own.credits.empty() || credit < std::ranges::min(own.credits)))
    own.lowest = example();
  if (example && (own.credits.empty() || credit > std::ranges::max(own.credits)))
    own.highest = example();
  own.credits.push_back(credit);
}

Proof Earnings::are_next_to_nothing(const std::string& claim) const {
  double worst = 0;
  Strings objections;
  std::string example;
  for (const auto& [name, kind] : kinds_) {
    const auto over_half =
        std::ranges::count_if(kind.credits, [](double credit) { return credit > 0.5 + rounding; });
    worst = std::max(worst, kind.mean());
    if (kind.mean() <= 0.15 &&
        over_half * 20 <= std::max<std::ptrdiff_t>(std::ssize(kind.credits), 20))
      continue;
    objections.push_back(fmt::format("{} averages {:.0f}%, and {} of {} earn more than half", name,
                                     100 * kind.mean(), over_half, kind.credits.size()));
    if (example.empty()) example = kind.highest;
  }
  return {
      fmt::format("{} (the best of {} kinds averages {:.0f}%)", claim, kinds_.size(), 100 * worst),
      objections.empty() ? "" : join(objections, "\n") + "\n" + example};
}

Proof Earnings::are_at_least(const std::string& claim, double mean, double each) const {
  if (kinds_.empty()) return {claim + " (there is none to try)"};
  double worst = 1;
  Strings objections;
  std::string example;
  for (const auto& [name, kind] : kinds_) {
    const double least = std::ranges::min(kind.credits);
    worst = std::min(worst, kind.mean());
    if (kind.mean() >= mean - rounding && least > 0 && least >= each - rounding) continue;
    objections.push_back(fmt::format("{} averages {:.0f}%, and earns as little as {:.0f}%", name,
                                     100 * kind.mean(), 100 * least));
    if (example.empty()) example = kind.lowest;
  }
  return {
      fmt::format("{} (the worst of {} kinds averages {:.0f}%)", claim, kinds_.size(), 100 * worst),
      objections.empty() ? "" : join(objections, "\n") + "\n" + example};
}

}  // namespace trellis::grader
