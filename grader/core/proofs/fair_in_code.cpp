#include <fmt/format.h>

#include <algorithm>

#include "guesses/guesses.hpp"
#include "marking/case_credit.hpp"
#include "proofs/earnings.hpp"
#include "proofs/trial_answers.hpp"

namespace trellis::grader {
namespace {

// In place of a student's function.
using StandIn = std::function<std::optional<Answer>(const PreparedCase&)>;

PartCredit credit_of(const Suite& suite, const PartCases& part, const StandIn& stand_in) {
  std::vector<Attempt> attempts;
  for (const PreparedCase& test : part.cases) {
    try {
      const std::optional<Answer> answer = stand_in(test);
      attempts.push_back(
          {&test, answer ? outcome_of(*part.part, test, *answer) : Outcome{Verdict::Crashed}});
    } catch (const LimitExceeded&) {
      attempts.push_back({&test, Outcome{Verdict::Crashed}});
    }
  }
  return credit_of_cases(suite, part, attempts);
}

double mark_of(const Suite& suite,
               const std::function<PartCredit(const PartCases&)>& credit_of_part) {
  std::vector<PartCredit> credits;
  credits.reserve(suite.parts.size());
  for (const PartCases& part : suite.parts) credits.push_back(credit_of_part(part));
  return mark_for(credits, {}).credit;
}

// A spread of the guesses that the marking knows, and random answers, which it does not.
Earnings trivial_earnings(const Suite& suite) {
  constexpr std::size_t spread = 5;
  Earnings earnings;
  Random random{"trivial code"};
  for (std::size_t number = 0; number <= spread; ++number) {
    const double credit = mark_of(suite, [&](const PartCases& part) {
      const Guesses guesses = trivial_code_for(suite.task.exercise, part);
      return credit_of(suite, part, [&](const PreparedCase& test) -> std::optional<Answer> {
        if (test.group == Group::Large || guesses.empty()) return std::nullopt;
        if (number == spread)
          return drawn_at_random(
              suite.construction().is_custom() ? test.input.under_usual_keys() : test.input,
              test.expected, 2, random);
        return guesses[number * guesses.size() / spread].answer(test.input, test.expected);
      });
    });
    earnings.add(number == spread ? "a random answer" : fmt::format("guess {}", number + 1),
                 credit);
  }
  return earnings;
}

}  // namespace

std::vector<Proof> prove_fair_in_code(const Suite& suite) {
  Earnings misconceptions;
  for (const Mistake& mistake : suite.construction().mistakes) {
    if (mistake.kind == Mistake::Kind::Guess) continue;
    const double credit = mark_of(suite, [&](const PartCases& part) {
      const auto symptom = std::ranges::find(mistake.symptoms, part.part, &Symptom::part);
      if (symptom == mistake.symptoms.end())
        return PartCredit{part.part->function, part.weight, {.right = 1}};
      return credit_of(suite, part,
                       [&](const PreparedCase& test) { return symptom->model(test.input); });
    });
    misconceptions.add(mistake.name, credit);
  }
  return {trivial_earnings(suite).are_next_to_nothing("trivial code earns next to nothing"),
          misconceptions.are_at_least("in code, one known mistake leaves 40%", 0.4, 0.4)};
}

}  // namespace trellis::grader
