#include "marking/suite.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "marking/diagnosis.hpp"
#include "marking/example.hpp"

#include "marking/case_credit.hpp"

namespace trellis::grader {
namespace {

constexpr int max_limit_hits = 3;
constexpr std::size_t printed_lines = 12;

std::vector<PreparedCase> tests_for(const Part& part, const std::vector<Case>& cases) {
  std::vector<PreparedCase> tests;
  for (const Case& each : cases) {
    if (part.takes(each.input)) tests.push_back(prepare_case(part, each));
  }
  return tests;
}

// Stops after a few runs into a limit, so that an endless loop costs seconds.
std::vector<Attempt> attempt_all(const Part& part, const std::vector<PreparedCase>& tests,
                                 const Solver& solver, int limit_hits) {
  std::vector<Attempt> attempts;
  for (const PreparedCase& test : tests) {
    attempts.push_back({&test, solver.attempt(part, test, false)});
    const Outcome& outcome = attempts.back().outcome;
    if (outcome.hit_a_limit() && --limit_hits == 0) break;
    if (outcome.absent == Outcome::Absent::NotDefined) break;
  }
  return attempts;
}

bool failed(const Attempt& attempt) { return attempt.outcome.verdict != Verdict::Passed; }

std::string case_names(const std::vector<const Attempt*>& attempts) {
  constexpr std::size_t most = 5;
  Strings names;
  for (const Attempt* attempt : attempts) {
    if (names.size() < most) names.push_back(in_quotes(attempt->test->name));
  }
  return join(names) +
         (attempts.size() > most ? fmt::format(" and {} more", attempts.size() - most) : "");
}

class Assessment {
 public:
  Assessment(const Suite& suite, const PartCases& part, const Solver& solver)
      : suite_(suite),
        asked_(part),
        part_(*part.part),
        tests_(part.cases),
        solver_(solver),
        attempts_(attempt_all(part_, tests_, solver, max_limit_hits)),
        result_{part_.function} {}

  AssessedPart result() {
    score();
    skipped_ = tests_.size() - attempts_.size();
    if (suite_.probes && !suite_.one_case && skipped_ == 0 &&
        result_.verdict == Verdict::WrongAnswer && !is_unwritten())
      probe();
    const PartCredit credit = credit_of_cases(suite_, asked_, attempts_);
    result_.credit = credit.counted.credit();
    if (all([](const Outcome& o) { return o.absent == Outcome::Absent::NotDefined; })) {
      for (const Block& block : solver_.explain_absence(part_))
        notes().add(Disclosure::Hints, block);
    } else if (is_unwritten()) {
      result_.started = false;
    } else if (suite_.one_case) {
      for (const Attempt& attempt : attempts_) show(as_it_is(attempt), Disclosure::Full, 1000);
    } else if (result_.verdict == Verdict::Passed) {
      show_harmless_prints();
    } else {
      explain(credit);
    }
    return {result_, credit};
  }

 private:
  Notes& notes() { return result_.notes; }

  [[nodiscard]] bool all(const auto& holds) const {
    return !attempts_.empty() && std::ranges::all_of(attempts_, holds, &Attempt::outcome);
  }

  [[nodiscard]] bool is_unwritten() const {
    return std::ranges::all_of(attempts_, [](const Attempt& each) {
      return each.outcome.absent == Outcome::Absent::NotWritten;
    });
  }

  [[nodiscard]] std::vector<const Attempt*> where(const auto& holds) const {
    std::vector<const Attempt*> found;
    for (const Attempt& attempt : attempts_) {
      if (holds(attempt)) found.push_back(&attempt);
    }
    return found;
  }

  [[nodiscard]] bool is_hidden(const Attempt& attempt) const {
    return attempt.test->group == Group::Instructor && !suite_.task.release_fixtures;
  }

  // The verdict is the commonest way of failing. Skipped cases count for the limit that skipped
  // them.
  void score() {
    std::map<Verdict, int> failures;
    for (std::size_t group = 0; group < group_names().size(); ++group) {
      GroupResult tally{group_names()[group]};

      for (std::size_t i = 0; i < tests_.size(); ++i) {
        if (tests_[i].group != static_cast<Group>(group)) continue;
        const Verdict verdict = attempts_[std::min(i, attempts_.size() - 1)].outcome.verdict;
        ++tally.total;
        ++(verdict == Verdict::Passed ? tally.passed : failures[verdict]);
      }
      if (tally.total > 0) result_.groups.push_back(tally);
    }
    if (failures.empty()) return;
    result_.verdict = std::ranges::max_element(failures, {}, [](const auto& entry) {
                        return entry.second;
                      })->first;
  }

  void show(const Example& example, Disclosure level, std::size_t lines = printed_lines) {
    write_up(example, part_, solver_, level, notes());
    if (!example.outcome.printed.empty()) {
      notes().add(level, printed_listing(
                             "On this input your code printed:", example.outcome.printed, lines));
    }
  }

  void show_harmless_prints() {
    const auto talkative =
        where([&](const Attempt& a) { return !is_hidden(a) && !a.outcome.printed.empty(); });
    if (talkative.empty()) return;
    const std::string caption = fmt::format("Printing does no harm. On {} your code printed:",
                                            in_quotes(talkative.front()->test->name));
    notes().add(Disclosure::Full, printed_listing(caption, talkative.front()->outcome.printed, 6));
  }

  // The probes join the attempts only after the cases are counted.
  void probe() {
    Exercise fewer = suite_.task.exercise;
    fewer.groups[static_cast<int>(Group::Large)].cases = 0;
    probes_ = tests_for(part_, generate_cases(fewer, practice_seed));
    for (Attempt& attempt : attempt_all(part_, probes_, solver_, 1))
      attempts_.push_back(std::move(attempt));
  }

  void explain(const PartCredit& credit) {
    if (!credit.counted.guess.empty()) {
      notes().say(Disclosure::Hints,
                  "This function gives the same answer whatever its input, so "
                  "the cases that it happens to fit earn nothing.");
    }
    const auto hidden = where([&](const Attempt& a) { return failed(a) && is_hidden(a); });
    const auto samples =
        where([](const Attempt& a) { return failed(a) && a.test->group == Group::Sample; });

    show_smallest();
    if (suite_.construction().is_recorded) {
      notes().say(Disclosure::Full,
                  "Only recorded answers are at hand for this exercise, so the input cannot be "
                  "shrunk. It is the smallest of the cases that fail.");
    }
    if (skipped_ > 0) {
      notes().say(Disclosure::Hints,
                  fmt::format("After {} cases ran into a limit, the other {} were skipped.",
                              max_limit_hits, skipped_));
    }
    for (const Excuse& excuse : credit.excuses) {
      for (const NamedFault& fault : excuse.faults)
        name_mistake(fault, "Your answers match", result_);
    }
    if (!samples.empty()) {
      const std::string command =
          " See one with: trellis check --case " + in_quotes(samples.front()->test->name);
      notes().say(Disclosure::Full, fmt::format("Failing samples: {}.{}", case_names(samples),
                                                suite_.has_command_line ? command : ""));
    }
    if (!hidden.empty()) {
      notes().say(Disclosure::Hints,
                  fmt::format("Your code fails {} of the instructor's own cases, which are "
                              "not shown.",
                              hidden.size()));
      notes().say(Disclosure::Instructor,
                  "For the instructor only. Failing fixtures: " + case_names(hidden) + ".");
      show(as_it_is(*hidden.front()), Disclosure::Instructor);
    }
  }

  // One example for each way of failing. None comes from a hidden fixture: it would show through.
  void show_smallest() {
    std::map<Verdict, std::vector<const Attempt*>> by_verdict;
    for (const Attempt& attempt : attempts_) {
      if (failed(attempt) && !is_hidden(attempt))
        by_verdict[attempt.outcome.verdict].push_back(&attempt);
    }
    bool advised = false;
    for (const auto& [verdict, failures] : by_verdict) {
      const Example example = suite_.construction().is_recorded
                                  ? smallest_case(failures)
                                  : smallest_example(part_, solver_, failures);
      if (example.test.input.size() <= max_example_size)
        result_.smallest_inputs.push_back(example.test.input.data());
      show(example, Disclosure::Full);
      const bool only_slow = example.test.group == Group::Large;
      const std::string& advice = only_slow ? part_.if_slow : part_.if_endless;
      if (example.outcome.hit_a_limit() && !advice.empty() && !std::exchange(advised, true)) {
        const std::string lead =
            only_slow ? "This happens on large cases only. " : "Something to look at: ";
        notes().add(Disclosure::Hints, Paragraph{lead + advice, Paragraph::Style::Hint});
      }
    }
  }

  const Suite& suite_;
  const PartCases& asked_;
  const Part& part_;
  const std::vector<PreparedCase>& tests_;
  const Solver& solver_;
  std::vector<PreparedCase> probes_;
  std::vector<Attempt> attempts_;  // for tests_ up to any that were skipped, and then for probes_
  std::size_t skipped_ = 0;
  PartResult result_;
};

}  // namespace

Suite prepare_suite(Task task, const std::vector<Case>& generated) {
  std::vector<Case> cases = task.fixtures;
  cases.insert(cases.end(), generated.begin(), generated.end());
  std::ranges::stable_sort(cases, {}, &Case::group);
  Suite suite{std::move(task), {}};
  for (const auto& [part, weight] : suite.task.exercise.parts)
    suite.parts.push_back({part, weight, tests_for(*part, cases)});
  std::erase_if(suite.parts, [](const PartCases& each) { return each.cases.empty(); });
  for (PartCases& part : suite.parts) try_guesses(suite.task.exercise, part);
  return suite;
}

Suite practice_suite(Task task, const CaseChoice& choice) {
  std::vector<Case> generated;
  if (!choice.only.empty()) {
    Strings names;
    for (const Case& each : task.fixtures) names.push_back(each.name);
    task.fixtures = {Case(task.fixtures[Data(choice.only).choice(names)])};
  } else if (choice.thorough) {
    generated = generate_cases(task.exercise, practice_seed);
  }
  Suite suite = prepare_suite(std::move(task), generated);
  suite.one_case = !choice.only.empty();
  suite.probes = generated.empty();
  suite.is_practice = true;
  return suite;
}

AssessedPart assess_part(const Suite& suite, const PartCases& part, const Solver& solver) {
  return Assessment(suite, part, solver).result();
}

}  // namespace trellis::grader
