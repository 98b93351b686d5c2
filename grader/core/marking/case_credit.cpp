#include "marking/case_credit.hpp"

#include <algorithm>

#include "guesses/guesses.hpp"
#include "judges/conventions.hpp"
#include "marking/diagnosis.hpp"
#include "marking/mistake_pairs.hpp"
#include "marking/points.hpp"

namespace trellis::grader {
namespace {

// `credit` is that of the case with this index. Only every `stride`th case is asked.
double weighted_share(const Exercise& exercise, const std::vector<PreparedCase>& cases,
                      const std::function<double(std::size_t)>& credit, std::size_t stride = 1) {
  std::map<Group, std::pair<double, int>> sums;
  bool is_all_right = true;
  for (std::size_t i = 0; i < cases.size(); i += stride) {
    const double own = credit(i);
    is_all_right = is_all_right && own >= 1;
    sums[cases[i].group].first += own;
    ++sums[cases[i].group].second;
  }
  std::vector<Share> shares;
  shares.reserve(sums.size());
  for (const auto& [group, sum] : sums)
    shares.push_back({exercise.plan(group).weight, sum.first / sum.second});
  return is_all_right ? 1 : weighted_credit(shares);
}

double credit_of(const Outcome& outcome) {
  if (outcome.verdict == Verdict::Passed) return 1;
  return outcome.difference ? outcome.difference->credit : 0;
}

double is_answered(const Outcome& outcome) { return outcome.answer ? 1 : 0; }

Outcome judged(const Part& part, const PreparedCase& test, const Answer& answer) {
  try {
    return outcome_of(part, test, answer);
  } catch (const LimitExceeded&) {
    return {Verdict::WrongAnswer};
  }
}

double credit_of(const Guess& guess, const Part& part, const PreparedCase& test,
                 bool is_custom = false) {
  // Of the course's large cases, only a plain answer could be guessed, and any other is slow to
  // judge.
  const bool is_plain = std::holds_alternative<Scalar>(test.expected) ||
                        std::holds_alternative<Witness>(test.expected) ||
                        std::holds_alternative<Matches>(test.expected) ||
                        std::holds_alternative<List>(test.expected);
  if (test.group == Group::Large && !is_plain && !is_custom) return 0;
  try {
    const std::optional<Answer> answer = guess.answer(test.input, test.expected);
    return answer ? credit_of(judged(part, test, *answer)) : 0;
  } catch (const LimitExceeded&) {
    return 0;
  }
}

class CaseAssessor {
 public:
  CaseAssessor(const Suite& suite, const PartCases& part) : suite_(suite), part_(part) {}

  // `credit` is for the cases that were tried. Those that were skipped fail.
  [[nodiscard]] Tally tally(const std::vector<Attempt>& attempts,
                            double (*credit)(const Outcome&)) const {
    constexpr double enough_to_go_by = 0.4;
    const auto share_of = [&](const std::function<double(std::size_t)>& each) {
      return weighted_share(suite_.task.exercise, part_.cases, each);
    };
    const auto own = [&](std::size_t i) {
      return i < attempts.size() ? credit(attempts[i].outcome) : 0;
    };
    Tally tally{.right = share_of(own),
                .guessed = part_.guessed,
                .basis = "the cases that pass are counted by their groups' weights"};
    const double rest = share_of([&](std::size_t i) { return part_.is_guessable[i] ? 0.0 : 1.0; });
    // An answer that earns part of its case may be a guess on any case.
    const bool has_part_credit =
        share_of([&](std::size_t i) { return own(i) > 0 && own(i) < 1 ? 1.0 : 0.0; }) > 0;
    if (rest < enough_to_go_by || has_part_credit) return tally;
    tally.of_the_rest =
        share_of([&](std::size_t i) { return part_.is_guessable[i] ? 0 : own(i); }) / rest;
    tally.guessed = 1 - rest;
    return tally;
  }

  // All that was answered is then as the mistake has it.
  [[nodiscard]] std::optional<Excuse> known_mistake(const std::vector<Attempt>& attempts) const {
    const Mistake* mistake = diagnose(suite_.construction(), *part_.part, attempts);
    if (mistake == nullptr) return std::nullopt;
    return Excuse{{fault_of(*mistake)}, tally(attempts, is_answered)};
  }

  // Where both show, no model says what the answer would be, so it may hide a third fault.
  [[nodiscard]] std::optional<Excuse> two_mistakes(const std::vector<Attempt>& attempts) const {
    const std::vector<const Mistake*> pair =
        diagnose_pair(suite_.construction(), *part_.part, attempts);
    if (pair.empty()) return std::nullopt;
    return Excuse{{fault_of(*pair[0]), fault_of(*pair[1])}, tally(attempts, is_answered)};
  }

  // A function that builds on a wrong one may have a mistake of its own, which shows by itself on
  // the cases that the other passes.
  [[nodiscard]] std::optional<Excuse> own_mistake(const std::vector<Attempt>& attempts,
                                                  const std::set<std::string>& spoilt) const {
    const auto is_spoilt = [&](const Attempt& each) { return spoilt.contains(each.test->name); };
    if (std::ranges::none_of(attempts, is_spoilt)) return std::nullopt;
    std::vector<Attempt> clear = attempts;
    std::erase_if(clear, is_spoilt);
    const Mistake* mistake = diagnose(suite_.construction(), *part_.part, clear);
    if (mistake == nullptr) return std::nullopt;
    std::vector<Attempt> excused = attempts;
    for (Attempt& each : excused) {
      if (!is_spoilt(each) && each.outcome.answer) each.outcome.verdict = Verdict::Passed;
    }
    return Excuse{{fault_of(*mistake)}, tally(excused, credit_of)};
  }

  [[nodiscard]] std::optional<Excuse> another_convention(const std::vector<Attempt>& attempts,
                                                         double counted) const {
    std::optional<Excuse> best;
    for (const ConventionRow& row : conventions()) {
      const std::optional<std::size_t> way = likeliest_way(row.convention, attempts);
      if (!way) continue;
      std::vector<Attempt> meant = attempts;
      for (Attempt& attempt : meant) {
        const std::vector<Answer> answers = ways(row.convention, attempt);
        if (*way < answers.size())
          attempt.outcome = judged(*part_.part, *attempt.test, answers[*way]);
      }
      Excuse excuse{{{row.name, row.title, row.hint, Mistake::Kind::Convention}},
                    tally(meant, credit_of)};
      if (excuse.tally.right <= (best ? best->tally.right : counted)) continue;
      const std::optional<Excuse> second = known_mistake(meant);
      if (second && excuse.tally.credit() < usual_price(second->faults[0].kind)) {
        excuse.faults.push_back(second->faults[0]);
        excuse.tally = second->tally;
      } else if (second) {
        excuse.unpriced = second->faults;
      }
      best = excuse;
    }
    return best;
  }

 private:
  static std::vector<Answer> ways(Convention used, const Attempt& attempt) {
    if (!attempt.outcome.answer) return {};
    try {
      return in_course_convention(used, attempt.test->input, attempt.test->expected,
                                  *attempt.outcome.answer);
    } catch (const LimitExceeded&) {
      return {};
    }
  }

  // The one that mends the most of a spread of the wrong answers, if that is a good third of them.
  [[nodiscard]] std::optional<std::size_t> likeliest_way(
      Convention used, const std::vector<Attempt>& attempts) const {
    constexpr std::size_t most_tried = 30;
    constexpr int least_mended = 3;
    std::vector<const Attempt*> wrong;
    for (const Attempt& attempt : attempts) {
      if (attempt.outcome.verdict == Verdict::WrongAnswer && attempt.test->group != Group::Large)
        wrong.push_back(&attempt);
    }
    std::map<std::size_t, int> mended;
    int tried = 0;
    for (std::size_t i = 0; i < wrong.size(); i += wrong.size() / most_tried + 1, ++tried) {
      const std::vector<Answer> answers = ways(used, *wrong[i]);
      for (std::size_t way = 0; way < answers.size(); ++way)
        mended[way] +=
            judged(*part_.part, *wrong[i]->test, answers[way]).verdict == Verdict::Passed ? 1 : 0;
    }
    const auto best =
        std::ranges::max_element(mended, {}, [](const auto& entry) { return entry.second; });
    if (best == mended.end() || best->second < least_mended || 3 * best->second < tried)
      return std::nullopt;
    return best->first;
  }

  const Suite& suite_;
  const PartCases& part_;
};

bool gives_one_answer(const std::vector<Attempt>& attempts) {
  const std::size_t first = attempts.front().outcome.fingerprint;
  return first != 0 && attempts.size() > 1 &&
         std::ranges::all_of(
             attempts, [&](const Attempt& each) { return each.outcome.fingerprint == first; });
}

// It runs into a limit on the large cases, or it is right on all others and gives up on those.
bool falls_short_when_large(const PartCases& part, const std::vector<Attempt>& attempts) {
  int large = 0;
  int limits = 0;
  int failures = 0;
  bool fails_elsewhere = false;
  for (std::size_t i = 0; i < part.cases.size(); ++i) {
    const Outcome& outcome = attempts[std::min(i, attempts.size() - 1)].outcome;
    const bool fails = outcome.verdict != Verdict::Passed;
    if (part.cases[i].group != Group::Large) {
      fails_elsewhere = fails_elsewhere || fails;
      continue;
    }
    ++large;
    limits += outcome.hit_a_limit() ? 1 : 0;
    failures += fails ? 1 : 0;
  }
  return large > 0 && (limits >= std::min(2, large) || (!fails_elsewhere && 2 * failures >= large));
}

}  // namespace

Guesses trivial_code_for(const Exercise& exercise, const PartCases& part) {
  const Answer& right = part.cases.front().expected;
  Guesses guesses = guesses_like(right);
  if (!exercise.construction->is_custom()) return guesses;
  for (Guess& guess : guesses) {
    guess.answer = [usual = guess.answer](const Input& input, const Answer& expected) {
      return usual(input.under_usual_keys(), expected);
    };
  }
  // Nobody has seen to it that a custom exercise's answers vary.
  if (!std::holds_alternative<Scalar>(right) && !std::holds_alternative<List>(right))
    return guesses;
  std::map<std::string, int> times;
  const PreparedCase* commonest = nullptr;
  for (int most = 0; const PreparedCase& test : part.cases) {
    if (const int count = ++times[content_of(answer_figure(test.expected, test.input))];
        count > most) {
      most = count;
      commonest = &test;
    }
  }
  guesses.push_back({"the commonest answer", [answer = commonest->expected](
                                                 const Input&, const Answer&) { return answer; }});
  return guesses;
}

void try_guesses(const Exercise& exercise, PartCases& part) {
  // A spread of the cases picks the few guesses that are worth trying on all.
  constexpr std::size_t spread = 40;
  constexpr std::size_t finalists = 8;
  constexpr std::size_t finalists_on_large = 2;
  std::vector<std::pair<double, const Guess*>> ranking;
  const Guesses guesses = trivial_code_for(exercise, part);
  for (const Guess& guess : guesses) {
    const auto credit = [&](std::size_t i) {
      return part.cases[i].group == Group::Large ? 0 : credit_of(guess, *part.part, part.cases[i]);
    };
    const double share =
        weighted_share(exercise, part.cases, credit, part.cases.size() / spread + 1);
    if (share > 0) ranking.emplace_back(share, &guess);
  }
  std::ranges::stable_sort(ranking, std::greater(), [](const auto& entry) { return entry.first; });
  ranking.resize(std::min(ranking.size(), finalists));

  part.is_guessable.assign(part.cases.size(), false);
  for (std::size_t rank = 0; rank < ranking.size(); ++rank) {
    const double share = weighted_share(exercise, part.cases, [&](std::size_t i) {
      if (part.cases[i].group == Group::Large && rank >= finalists_on_large) return 0.0;
      const double credit = credit_of(*ranking[rank].second, *part.part, part.cases[i],
                                      exercise.construction->is_custom());
      if (credit >= 1) part.is_guessable[i] = true;
      return credit;
    });
    // Where one guess passes every case, as it may a few samples, no share could lie beyond it.
    if (share < 1) part.guessed = std::max(part.guessed, share);
  }
}

PartCredit credit_of_cases(const Suite& suite, const PartCases& part,
                           const std::vector<Attempt>& attempts,
                           const std::set<std::string>& spoilt) {
  const CaseAssessor assessor(suite, part);
  PartCredit credit{part.part->function, part.weight, assessor.tally(attempts, credit_of)};
  if (credit.counted.right >= 1) return credit;
  for (std::size_t i = 0; i < part.cases.size(); ++i) {
    if (i >= attempts.size() || attempts[i].outcome.verdict != Verdict::Passed)
      credit.wrong_cases.insert(part.cases[i].name);
  }
  credit.is_too_slow =
      suite.construction().cost_is_the_lesson && falls_short_when_large(part, attempts);
  std::optional<Excuse> excuse = assessor.known_mistake(attempts);
  if (gives_one_answer(attempts)) {
    credit.counted.guess = "one and the same answer for every input";
    // It may still be named, but is paid as the guess that it is.
    if (excuse) excuse->tally = credit.counted;
  }
  // The course's conventions need not be those of a custom exercise.
  if (!excuse && !suite.construction().is_custom())
    excuse = assessor.another_convention(attempts, credit.counted.right);
  if (!excuse && credit.counted.guess.empty()) excuse = assessor.two_mistakes(attempts);
  if (!excuse && credit.counted.guess.empty()) excuse = assessor.own_mistake(attempts, spoilt);
  if (excuse) credit.excuses.push_back(*excuse);
  return credit;
}

void excuse_consequences(std::vector<PartCredit>& parts) {
  std::map<std::string, std::pair<NamedFault, std::set<std::string>>> shown;
  for (const PartCredit& part : parts) {
    if (part.excuses.empty() || part.excuses[0].faults[0].kind != Mistake::Kind::Misconception)
      continue;
    auto& [fault, cases] = shown[part.excuses[0].faults[0].name];
    fault = part.excuses[0].faults[0];
    cases.insert(part.wrong_cases.begin(), part.wrong_cases.end());
  }
  for (PartCredit& part : parts) {
    if (!part.excuses.empty() || part.wrong_cases.empty() || part.counted.credit() == 0) continue;
    for (const auto& [name, where] : shown) {
      if (std::ranges::includes(where.second, part.wrong_cases))
        part.excuses.push_back({{where.first}, {.right = 1}});
    }
  }
}

}  // namespace trellis::grader
