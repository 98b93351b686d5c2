#include "clues/patterns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "clues/features.hpp"
#include "clues/relations.hpp"

namespace trellis::grader {
namespace {

// That `drawn` of `all` cases, drawn at random, are all among `marked`. Some dozens of features are
// tried, so one of them would often fit by a chance of one in a hundred.
bool is_beyond_chance(int drawn, int marked, int all) {
  constexpr double most_chance = 5e-4;
  double chance = 1;
  for (int i = 0; i < drawn; ++i) chance *= static_cast<double>(marked - i) / (all - i);
  return chance < most_chance;
}

struct Candidate {
  std::string phrase;
  int rank = 0;
  std::vector<bool> holds;  // in each case
};

// The preferred first.
std::vector<Candidate> candidates_in(const Part& part, const Observations& cases) {
  std::map<std::string, Candidate> by_phrase;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    const Features features = features_of(*cases[i].input, part.uses, *cases[i].right);
    for (const auto& [phrase, rank] : features.all()) {
      Candidate& candidate = by_phrase[phrase];
      if (candidate.holds.empty()) candidate = {phrase, rank, std::vector<bool>(cases.size())};
      candidate.holds[i] = true;
    }
  }
  std::vector<Candidate> all;
  all.reserve(by_phrase.size());
  for (auto& [phrase, candidate] : by_phrase) all.push_back(std::move(candidate));
  std::ranges::stable_sort(all, {}, &Candidate::rank);
  return all;
}

struct Fit {
  const Candidate* candidate = nullptr;
  Split split;
};

// Of the cases in which `among` holds, or of all.
std::vector<Fit> fits_of(const std::vector<Candidate>& candidates, const Observations& cases,
                         const Candidate* among = nullptr) {
  std::vector<Fit> fits;
  for (const Candidate& candidate : candidates) {
    Split split;
    for (std::size_t i = 0; i < cases.size(); ++i) {
      if (among != nullptr && !among->holds[i]) continue;
      ++(cases[i].failed ? split.failing : split.passing);
      if (candidate.holds[i]) ++(cases[i].failed ? split.failing_with : split.passing_with);
    }
    fits.push_back({&candidate, split});
  }
  return fits;
}

std::optional<Fit> best_shared(std::vector<Fit> fits) {
  std::erase_if(fits, [](const Fit& fit) { return !fit.split.is_shared_by_failures(); });
  if (fits.empty()) return std::nullopt;
  return *std::ranges::min_element(fits, {}, [](const Fit& fit) { return fit.split.passing_with; });
}

std::string all_cases(int count) {
  return count == 2 ? "Both cases" : fmt::format("All {} cases", count);
}

std::string shared_sentence(const std::string& phrase, const Split& split) {
  const std::string rest =
      split.passing == 1 ? "the one that passes does not"
      : split.passing_with == 0
          ? fmt::format("none of the {} that pass does", split.passing)
          : fmt::format("of the {} that pass, only {} {}", split.passing, split.passing_with,
                        split.passing_with == 1 ? "does" : "do");
  return fmt::format("{} that fail have {}; {}.", all_cases(split.failing), phrase, rest);
}

}  // namespace

bool Split::is_shared_by_failures() const {
  return failing > 1 && failing_with == failing && 2 * passing_with <= passing &&
         is_beyond_chance(failing, failing + passing_with, failing + passing);
}

bool Split::always_fails() const {
  const int others_failing = failing - failing_with;
  return failing_with > 1 && passing_with == 0 && others_failing <= passing &&
         2 * failing_with >= failing && is_beyond_chance(failing_with, failing, failing + passing);
}

std::string shared_feature(const Part& part, const Observations& cases) {
  const std::vector<Candidate> candidates = candidates_in(part, cases);
  std::vector<Fit> fits = fits_of(candidates, cases);
  if (std::optional<Fit> best = best_shared(fits)) {
    std::string phrase = best->candidate->phrase;
    if (const auto second = best_shared(fits_of(candidates, cases, best->candidate))) {
      phrase += ", and also " + second->candidate->phrase;
      best->split.passing_with = second->split.passing_with;
    }
    return shared_sentence(phrase, best->split);
  }
  // With two bugs, no one thing is common to all that fail.
  std::erase_if(fits, [](const Fit& fit) { return !fit.split.always_fails(); });
  if (fits.empty()) return "";
  const auto& [candidate, split] =
      *std::ranges::max_element(fits, {}, [](const Fit& fit) { return fit.split.failing_with; });
  const int others_failing = split.failing - split.failing_with;
  return fmt::format("{} that have {} fail; of the other {}, only {} {}.",
                     all_cases(split.failing_with), candidate->phrase,
                     others_failing + split.passing, others_failing,
                     others_failing == 1 ? "does" : "do");
}

std::string shared_relation(const Part& part, const Observations& cases) {
  Relations relations;
  bool are_all_answered = true;
  for (const auto& [input, right, own, failed] : cases) {
    are_all_answered = are_all_answered && own != nullptr;
    if (!failed || own == nullptr) continue;
    relations.begin_answer();
    try {
      relate(part, *input, *right, *own, relations);
    } catch (const LimitExceeded&) {
      return "";
    }
  }
  const int wrong = relations.answers();
  const char* answers =
      are_all_answered ? "wrong answers" : "wrong answers that came back in the right form";
  if (const Strings common = relations.common(); wrong > 1 && !common.empty()) {
    return fmt::format("In {} {}, {}.", wrong == 2 ? "both" : fmt::format("all {}", wrong), answers,
                       join(common, "; "));
  }
  // With two bugs, nothing may hold in all.
  constexpr int least = 5;
  const auto [clause, count] = relations.commonest();
  if (count < least || 3 * count < 2 * wrong) return "";
  return fmt::format("In {} of the {} {}, {}.", count, wrong, answers, clause);
}

}  // namespace trellis::grader
