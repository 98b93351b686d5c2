#include "marking/part_feedback.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "clues/departure.hpp"
#include "formats/unicode.hpp"
#include "marking/diagnosis.hpp"
#include "marking/example.hpp"
#include "marking/shared_by_failures.hpp"

namespace trellis::grader {
namespace {

constexpr std::size_t printed_lines = 12;

std::string case_names(const std::vector<const Attempt*>& attempts) {
  constexpr std::size_t most = 5;
  Strings names;
  for (const Attempt* attempt : attempts) {
    if (names.size() < most) names.push_back(in_quotes(attempt->test->name));
  }
  return join(names) +
         (attempts.size() > most ? fmt::format(" and {} more", attempts.size() - most) : "");
}

class Explainer {
 public:
  Explainer(const Evidence& evidence, const PartCredit& credit, PartResult& result)
      : evidence_(evidence),
        suite_(evidence.suite),
        part_(evidence.part()),
        credit_(credit),
        result_(result),
        notes_(result.notes) {}

  void show_each_case() {
    for (const Attempt& attempt : evidence_.attempts) {
      const Example example = as_it_is(attempt);
      show(example, attempt.failed() ? examine(example, {}) : std::nullopt, Disclosure::Full, 1000);
    }
  }

  void show_harmless_prints() {
    const auto talkative = evidence_.where(
        [&](const Attempt& a) { return !evidence_.is_hidden(a) && !a.outcome.printed.empty(); });
    if (talkative.empty()) return;
    const std::string caption = fmt::format("Printing does no harm. On {} your code printed:",
                                            in_quotes(talkative.front()->test->name));
    notes_.add(Disclosure::Full, printed_listing(caption, talkative.front()->outcome.printed, 6));
  }

  void explain() {
    if (!credit_.counted.guess.empty()) {
      notes_.say(Disclosure::Hints,
                 "This function gives the same answer whatever its input, so "
                 "the cases that it happens to fit earn nothing.");
    }
    show_smallest();
    if (suite_.construction().is_recorded) {
      notes_.say(Disclosure::Full,
                 "Only recorded answers are at hand for this exercise, so the input cannot be "
                 "shrunk. It is the smallest of the cases that fail.");
    }
    if (const std::size_t due = evidence_.cases.cases.size(); evidence_.attempts.size() < due) {
      notes_.say(Disclosure::Hints,
                 fmt::format("After {} cases ran into a limit, the other {} were skipped.",
                             max_limit_hits, due - evidence_.attempts.size()));
    }
    for (const Excuse& excuse : credit_.excuses) {
      for (const NamedFault& fault : excuse.faults)
        name_mistake(fault, "Your answers match", result_);
      for (const NamedFault& fault : excuse.unpriced)
        name_mistake(fault, "Your answers match", result_);
    }
    if (credit_.counted.guess.empty()) tell_patterns();
    name_failing_cases();
  }

 private:
  // A known mistake accounts for wrong answers, and a build with the sanitizers takes long.
  [[nodiscard]] bool is_accounted_for() const {
    const EarlierPart* earlier = failing_alongside(evidence_);
    const auto leaves_nothing = [](const Excuse& excuse) { return excuse.tally.right >= 1; };
    return std::ranges::any_of(credit_.excuses, leaves_nothing) ||
           (earlier != nullptr && earlier->has_known_mistake);
  }

  // Shrinking may have led away from the fault, so a few of `others` are tried as well.
  [[nodiscard]] std::optional<Clue> examine(const Example& example,
                                            const std::vector<const Attempt*>& others) const {
    constexpr std::size_t most_others = 4;
    const Outcome& outcome = example.outcome;
    const bool is_wrong = outcome.verdict == Verdict::WrongAnswer;
    if (outcome.absent != Outcome::Absent::No || (is_wrong && is_accounted_for()))
      return std::nullopt;
    std::optional<Clue> clue = evidence_.solver.examine(example.test, outcome);
    for (std::size_t i = 0; i < others.size() && is_wrong && !clue;
         i += others.size() / most_others + 1) {
      if (others[i]->test->group != Group::Large)
        clue = evidence_.solver.examine(*others[i]->test, others[i]->outcome);
    }
    return clue;
  }

  void show(const Example& example, const std::optional<Clue>& clue, Disclosure level,
            std::size_t lines = printed_lines) {
    const auto& [caption, test, outcome] = example;
    write_up(example, part_, clue, level, notes_);
    if (clue && level != Disclosure::Instructor) result_.clues.push_back(*clue);
    if (outcome.answer && outcome.difference && level != Disclosure::Instructor) {
      for (const Block& block :
           departure_step(suite_.construction(), part_, test.input, test.expected, *outcome.answer))
        notes_.add(level, block);
    }
    if (!outcome.printed.empty())
      notes_.add(level,
                 printed_listing("On this input your code printed:", outcome.printed, lines));
  }

  // One example for each way of failing. None comes from a hidden fixture: it would show through.
  void show_smallest() {
    std::map<Verdict, std::vector<const Attempt*>> by_verdict;
    for (const Attempt& attempt : evidence_.attempts) {
      if (attempt.failed() && !evidence_.is_hidden(attempt))
        by_verdict[attempt.outcome.verdict].push_back(&attempt);
    }
    bool advised = false;
    for (const auto& [verdict, failures] : by_verdict) {
      // An instructor's own exercise may be about certain symbols, such as digits.
      const Construction& construction = suite_.construction();
      const Example example =
          construction.is_recorded
              ? smallest_case(failures)
              : smallest_example(part_, evidence_.solver, failures, !construction.is_custom());
      if (example.test.input.size() <= max_example_size)
        result_.smallest_inputs.push_back(example.test.input.data());
      const std::optional<Clue> clue = examine(example, failures);
      show(example, clue, Disclosure::Full);
      if (verdict == Verdict::WrongAnswer) note_likeness(example);
      if (example.outcome.hit_a_limit() && !std::exchange(advised, true))
        advise_on_limit(example.test.group == Group::Large, clue.has_value());
    }
  }

  // The exercise's own advice is a guess, so it serves only where no line was found.
  void advise_on_limit(bool only_slow, bool has_line) {
    const std::string advice = has_line ? "" : only_slow ? part_.if_slow : part_.if_endless;
    if (!only_slow && advice.empty()) return;
    const char* lead = only_slow ? "This happens on large cases only. " : "Something to look at: ";
    notes_.add(Disclosure::Hints, Paragraph{trimmed(lead + advice), Paragraph::Style::Hint});
  }

  void note_likeness(const Example& example) {
    result_.likeness = likeness_in(evidence_);
    const Finding& difference = example.outcome.difference;
    result_.departure = "The first of them is told: " +
                        shortened(difference ? difference->reason : example.outcome.cause, 300);
  }

  void tell_patterns() {
    const Strings patterns = patterns_in(evidence_);
    if (patterns.empty()) return;
    for (const std::string& pattern : patterns)
      result_.clues.push_back({Clue::Kind::Pattern, pattern});
    notes_.add(Disclosure::Hints, Paragraph{join(patterns, "\n"), Paragraph::Style::Hint});
    result_.departure = join(patterns, " ");
  }

  void name_failing_cases() {
    const auto samples = evidence_.where(
        [](const Attempt& a) { return a.failed() && a.test->group == Group::Sample; });
    if (!samples.empty()) {
      const std::string command =
          " See one with: trellis check --case " + in_quotes(samples.front()->test->name);
      notes_.say(Disclosure::Full, fmt::format("Failing samples: {}.{}", case_names(samples),
                                               suite_.has_command_line ? command : ""));
    }
    const auto hidden =
        evidence_.where([&](const Attempt& a) { return a.failed() && evidence_.is_hidden(a); });
    if (hidden.empty()) return;
    notes_.say(Disclosure::Hints,
               fmt::format("Your code fails {} of the instructor's own cases, which are "
                           "not shown.",
                           hidden.size()));
    notes_.say(Disclosure::Instructor,
               "For the instructor only. Failing fixtures: " + case_names(hidden) + ".");
    const Example example = as_it_is(*hidden.front());
    show(example,
         result_.clues.empty() || example.outcome.verdict == Verdict::Crashed ? examine(example, {})
                                                                              : std::nullopt,
         Disclosure::Instructor);
  }

  const Evidence& evidence_;
  const Suite& suite_;
  const Part& part_;
  const PartCredit& credit_;
  PartResult& result_;
  Notes& notes_;
};

}  // namespace

void write_feedback(const Evidence& evidence, const PartCredit& credit, PartResult& result) {
  Explainer explainer(evidence, credit, result);
  if (evidence.suite.one_case) return explainer.show_each_case();
  if (result.verdict == Verdict::Passed) return explainer.show_harmless_prints();
  explainer.explain();
}

}  // namespace trellis::grader
