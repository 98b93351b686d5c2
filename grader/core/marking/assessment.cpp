#include "marking/assessment.hpp"

#include <algorithm>

#include "marking/batch.hpp"
#include "marking/case_credit.hpp"

namespace trellis::grader {
namespace {

// The verdict is the commonest way of failing. Skipped cases count for the limit that skipped them.
PartResult scored(const PartCases& part, const std::vector<Attempt>& attempts) {
  PartResult result{part.part->function};
  std::map<Verdict, int> failures;
  for (std::size_t group = 0; group < group_names().size(); ++group) {
    GroupResult tally{group_names()[group]};
    for (std::size_t i = 0; i < part.cases.size(); ++i) {
      if (part.cases[i].group != static_cast<Group>(group)) continue;
      const Verdict verdict = attempts[std::min(i, attempts.size() - 1)].outcome.verdict;
      ++tally.total;
      ++(verdict == Verdict::Passed ? tally.passed : failures[verdict]);
    }
    if (tally.total > 0) result.groups.push_back(tally);
  }
  if (!failures.empty()) {
    result.verdict = std::ranges::max_element(failures, {}, [](const auto& entry) {
                       return entry.second;
                     })->first;
  }
  return result;
}

bool are_all(const std::vector<Attempt>& attempts, Outcome::Absent absent) {
  return std::ranges::all_of(attempts,
                             [&](const Attempt& each) { return each.outcome.absent == absent; });
}

}  // namespace

AssessedPart Assessor::assess(const PartCases& part) {
  std::vector<Attempt> attempts = attempt_all(*part.part, part.cases, solver_, max_limit_hits);
  if (!suite_.probes || suite_.one_case || attempts.size() < part.cases.size() ||
      are_all(attempts, Outcome::Absent::NotWritten))
    return conclude(part, attempts);

  const bool has_failed = std::ranges::any_of(attempts, &Attempt::failed);
  const std::vector<PreparedCase>& probes = probes_for(*part.part);
  for (Attempt& attempt : attempt_all(*part.part, probes, solver_, has_failed ? 1 : max_limit_hits))
    attempts.push_back(std::move(attempt));
  if (has_failed || std::ranges::none_of(attempts, &Attempt::failed))
    return conclude(part, attempts);

  PartCases wider{part.part, part.weight, part.cases};
  wider.cases.insert(wider.cases.end(), probes.begin(), probes.end());
  try_guesses(suite_.task.exercise, wider);
  AssessedPart assessed = conclude(wider, attempts);
  assessed.result.notes.say(Disclosure::Hints,
                            "It passes the samples, so the small practice cases are counted too.");
  return assessed;
}

const std::vector<PreparedCase>& Assessor::probes_for(const Part& part) {
  if (suite_.ready_probes) return suite_.ready_probes().at(&part);
  if (probes_.empty()) probes_ = prepare_probes(suite_.task.exercise);
  return probes_.at(&part);
}

// A loop that never ends cuts a run short after a few cases, too few to show what sets it off.
std::vector<Attempt> Assessor::try_skipped(const PartCases& part,
                                           const std::vector<Attempt>& attempts) {
  constexpr std::size_t stride = 5;  // so that the first tries are of every kind
  constexpr int most_limit_hits = 12;
  const auto is_endless = [](const Attempt& each) {
    return each.outcome.hit_a_limit() && may_share_a_process(*each.test);
  };
  if (suite_.one_case || std::ranges::none_of(attempts, is_endless) ||
      std::ranges::all_of(attempts, &Attempt::failed))
    return {};
  const std::span all = suite_.probes ? probes_for(*part.part) : part.cases;
  std::vector<const PreparedCase*> skipped;
  for (const PreparedCase& test : all) {
    const auto is_of_it = [&](const Attempt& each) { return each.test->name == test.name; };
    if (may_share_a_process(test) && std::ranges::none_of(attempts, is_of_it))
      skipped.push_back(&test);
  }
  std::vector<Attempt> tries;
  int limit_hits = 0;
  for (std::size_t first = 0; first < stride; ++first) {
    for (std::size_t i = first; i < skipped.size() && limit_hits < most_limit_hits; i += stride) {
      tries.push_back({skipped[i], solver_.attempt(*part.part, *skipped[i], true)});
      if (tries.back().outcome.hit_a_limit()) ++limit_hits;
    }
  }
  return tries;
}

AssessedPart Assessor::conclude(const PartCases& part, const std::vector<Attempt>& attempts) {
  std::set<std::string> spoilt;
  for (const EarlierPart& each : earlier_) spoilt.insert(each.failed.begin(), each.failed.end());
  AssessedPart assessed{scored(part, attempts), credit_of_cases(suite_, part, attempts, spoilt)};
  PartResult& result = assessed.result;
  result.credit = assessed.credit.counted.credit();
  if (are_all(attempts, Outcome::Absent::NotDefined)) {
    for (const Block& block : solver_.explain_absence(*part.part))
      result.notes.add(Disclosure::Hints, block);
  } else if (are_all(attempts, Outcome::Absent::NotWritten)) {
    result.started = false;
  } else {
    write_feedback({suite_, part, solver_, attempts, earlier_, try_skipped(part, attempts)},
                   assessed.credit, result);
    EarlierPart& own =
        earlier_.emplace_back(EarlierPart{result.function, result.mistake.has_value()});
    for (const Attempt& attempt : attempts) {
      if (attempt.failed()) own.failed.insert(attempt.test->name);
    }
  }
  return assessed;
}

}  // namespace trellis::grader
