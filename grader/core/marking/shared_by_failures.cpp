#include "marking/shared_by_failures.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "clues/patterns.hpp"

namespace trellis::grader {
namespace {

// Large cases fail for reasons of their own, and would take long to look at.
std::vector<const Attempt*> telling_attempts(const Evidence& evidence) {
  return evidence.where([&](const Attempt& each) {
    return !evidence.is_hidden(each) && each.test->group != Group::Large;
  });
}

Observation observation_of(const Attempt& attempt) {
  const std::optional<Answer>& own = attempt.outcome.answer;
  return {&attempt.test->input, &attempt.test->expected, own ? &*own : nullptr, attempt.failed()};
}

Split split_by(const EarlierPart& earlier, const std::vector<const Attempt*>& attempts) {
  Split split;
  for (const Attempt* each : attempts) {
    ++(each->failed() ? split.failing : split.passing);
    if (earlier.failed.contains(each->test->name))
      ++(each->failed() ? split.failing_with : split.passing_with);
  }
  return split;
}

// For where the counts are not those of the part's own line.
std::string scope_of(const Evidence& evidence, std::size_t counted_cases) {
  const std::size_t due = evidence.cases.cases.size();
  if (const std::size_t quick = evidence.quick_tries.size(); quick > 0)
    return fmt::format(" (For this alone, {} more cases were tried with a shorter time limit.)",
                       quick);
  if (counted_cases == due) return "";
  if (evidence.attempts.size() > due) return " (This counts the small practice cases too.)";
  return fmt::format(" (This counts {} of the {} cases{}.)", counted_cases, due,
                     evidence.attempts.size() < due ? "" : ", the small ones");
}

}  // namespace

const EarlierPart* failing_alongside(const Evidence& evidence) {
  const std::vector<const Attempt*> attempts = telling_attempts(evidence);
  for (const EarlierPart& earlier : evidence.earlier) {
    const Split split = split_by(earlier, attempts);
    if (split.failing > 0 && split.failing_with == split.failing) return &earlier;
  }
  return nullptr;
}

Strings patterns_in(const Evidence& evidence) {
  const std::vector<const Attempt*> attempts = telling_attempts(evidence);
  Observations cases;
  for (const Attempt* each : attempts) cases.push_back(observation_of(*each));
  for (const Attempt& each : evidence.quick_tries) cases.push_back(observation_of(each));
  if (std::ranges::none_of(cases, &Observation::failed)) return {};
  Strings patterns;
  if (const EarlierPart* earlier = failing_alongside(evidence);
      earlier != nullptr && split_by(*earlier, attempts).is_shared_by_failures()) {
    patterns = {fmt::format("{} fails too on each case that fails here, so begin with that.",
                            earlier->function)};
    return patterns;
  }
  patterns = {shared_feature(evidence.part(), cases), shared_relation(evidence.part(), cases)};
  std::erase(patterns, "");
  if (!patterns.empty()) patterns.back() += scope_of(evidence, cases.size());
  return patterns;
}

std::string likeness_in(const Evidence& evidence) {
  // A judge's reason is the same for automata that differ only in the numbers of their states.
  std::string faults;
  for (const Attempt* each : telling_attempts(evidence)) {
    const Finding& difference = each->outcome.difference;
    if (each->outcome.verdict == Verdict::WrongAnswer)
      faults += each->test->name + (difference ? difference->reason : each->outcome.detail);
  }
  return faults.empty() ? "" : std::to_string(std::hash<std::string>{}(faults));
}

}  // namespace trellis::grader
