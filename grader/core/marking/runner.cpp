#include "marking/runner.hpp"

#include "marking/batch.hpp"
#include "marking/faults.hpp"
#include "marking/hot_line.hpp"
#include "marking/quiet_code.hpp"
#include "marking/signature.hpp"

namespace trellis::grader {
namespace {

constexpr double hurried_cpu_seconds = 0.05;

// To print all that the limit allows on a tiny input is a flood, and no debugging.
bool may_be_due_to_prints(const PreparedCase& test, const Outcome& outcome) {
  constexpr int tiny = 100;
  if (outcome.printed.empty()) return false;
  return outcome.verdict == Verdict::TimeLimit ||
         (outcome.verdict == Verdict::OutputLimit &&
          (test.group == Group::Large || test.input.size() > tiny));
}

}  // namespace

Solver Runner::solver() {
  Solver solver{.attempt = [this](const Part& part, const PreparedCase& test,
                                  bool hurry) { return attempt(part, test, hurry); },
                .examine = [this](const PreparedCase& test,
                                  const Outcome& outcome) { return examine(test, outcome); },
                .explain_absence =
                    [this](const Part& part) {
                      return explain_signature(part.function, exercise_.header, source_);
                    }};
  if (program_.takes_batches) {
    solver.attempt_together = [this](const Part& part, std::span<const PreparedCase> tests) {
      return attempt_together(part, tests);
    };
  }
  return solver;
}

Outcome Runner::attempt(const Part& part, const PreparedCase& test, bool hurry) {
  RunLimits limits = exercise_.limits;
  if (hurry) limits.cpu_seconds = hurried_cpu_seconds;
  Outcome outcome = outcome_of(part, test, program_.run(test.request, limits), limits);
  if (hurry || !may_be_due_to_prints(test, outcome)) return outcome;
  if (!quiet_) quiet_ = compile_(without_prints(source_));
  if (!quiet_->run) return outcome;
  Outcome quieted = outcome_of(part, test, quiet_->run(test.request, limits), limits);
  quieted.printed = std::move(outcome.printed);
  quieted.is_quieted = true;
  return quieted;
}

std::vector<std::optional<Outcome>> Runner::attempt_together(
    const Part& part, std::span<const PreparedCase> tests) const {
  std::vector<std::optional<Outcome>> outcomes;
  bool has_printed = false;
  for (BatchReply& each : run_batch(program_, tests, exercise_.limits)) {
    const PreparedCase& test = tests[outcomes.size()];
    Outcome outcome = outcome_of(part, test, {.reply = std::move(each.reply)}, exercise_.limits);
    // What a batch prints is never shown, so the first case that prints runs alone for that.
    const bool is_first_to_print = each.has_printed && !has_printed;
    has_printed = has_printed || each.has_printed;
    outcomes.emplace_back();
    if (outcome.verdict == Verdict::Passed && !is_first_to_print)
      outcomes.back() = std::move(outcome);
  }
  return outcomes;
}

std::optional<Clue> Runner::examine(const PreparedCase& test, const Outcome& outcome) const {
  const Compiled& program = program_for(outcome);
  if (outcome.hit_a_limit()) {
    RunLimits limits = exercise_.limits;
    if (may_share_a_process(test)) limits.cpu_seconds = hurried_cpu_seconds;  // it is small
    return program.profile ? hot_line(program.profile(test.request, limits), source_)
                           : std::nullopt;
  }
  const std::optional<Run> run =
      program.run_sanitized ? program.run_sanitized(test.request, exercise_.limits) : std::nullopt;
  const std::optional<TracedFault> traced =
      run ? traced_fault(run->printed, source_) : std::nullopt;
  if (!traced) return std::nullopt;
  std::string what = traced->fault;
  if (outcome.verdict != Verdict::Crashed) {
    if (what.empty()) return std::nullopt;
    what.insert(0, "a run with extra checks finds that ");
  }
  if (what.empty()) what = outcome.detail.empty() ? "it aborts" : "an exception is thrown here";
  return clue_at(Clue::Kind::Sanitizer, source_, traced->line, what);
}

}  // namespace trellis::grader
