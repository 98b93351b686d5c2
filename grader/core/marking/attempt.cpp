#include "marking/attempt.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/unicode.hpp"
#include "marking/batch.hpp"
#include "marking/faults.hpp"

namespace trellis::grader {
namespace {

Outcome failure(Verdict verdict, std::string cause, std::string detail = "") {
  return {.verdict = verdict, .cause = std::move(cause), .detail = std::move(detail)};
}

Outcome malformed(const std::string& why) {
  return failure(Verdict::WrongAnswer, "The answer does not have the form that the task asks for.",
                 "Here " + why + ".");
}

Outcome from_answer(const Part& part, const PreparedCase& test, Reply& reply) {
  try {
    Answer answer = part.read(test.input, reply);
    if (!reply.reader.at_end()) return malformed("more came back than was asked for");
    return outcome_of(part, test, std::move(answer));
  } catch (const Malformed& error) {
    return malformed(error.what());
  } catch (const LimitExceeded& error) {
    return malformed(fmt::format("it is too large to be checked: {}", error.what()));
  }
}

Outcome from_exception(const std::string& message) {
  const std::string cause =
      message.starts_with("std::out_of_range")
          ? "Your code throws std::out_of_range: at() or substr() is asked for a key or an index "
            "that is not there."
          : "Your code throws an exception that nothing catches.";
  return failure(Verdict::Crashed, cause, "The exception is " + shortened(message, 300));
}

Outcome from_reply(const Part& part, const PreparedCase& test, const Run& run,
                   const RunLimits& limits) {
  using kit::wire::Status;
  Reply reply{test.input.spelling(), kit::wire::Reader(run.reply)};
  switch (reply.next<Status>()) {
    case Status::Answered: {
      Outcome outcome = from_answer(part, test, reply);
      outcome.fingerprint = std::hash<std::string>{}(run.reply) | 1U;
      return outcome;
    }
    case Status::NotWritten:
      return {.verdict = Verdict::WrongAnswer,
              .cause = "Your code comes to a call of kit::not_written_yet().",
              .absent = Outcome::Absent::NotWritten};
    case Status::NotDefined:
      return {.verdict = Verdict::CompileError, .absent = Outcome::Absent::NotDefined};
    case Status::Threw:
      return from_exception(reply.next<std::string>());
    case Status::OutOfMemory:
      return failure(
          Verdict::MemoryLimit,
          fmt::format("Your code asks for more than {} MiB of memory.", limits.memory_mib));
    case Status::OutOfStack:
      return failure(
          Verdict::Crashed,
          fmt::format("Your code crashes: the stack overflows its {} MiB. A recursion does not "
                      "end, or a local array is huge.",
                      limits.stack_mib));
  }
  throw kit::wire::Garbled("it is no reply of the harness");
}

Outcome from_signal(const Run& run) {
  std::string fault = run.end == Run::End::Aborted ? fault_at_abort(run.printed) : "";
  if (fault.empty() && run.end == Run::End::DividedByZero) fault = "an integer is divided by zero";
  if (fault.empty() && run.end == Run::End::BadMemoryAccess) {
    fault = "it uses memory that is not its own (a segmentation fault)";
  }
  if (fault.empty() && run.end == Run::End::Aborted) fault = "it aborts";
  if (fault.empty()) fault = fmt::format("it is ended by signal {}", run.code);
  return failure(Verdict::Crashed, "Your code crashes: " + fault + ".");
}

Outcome from_run(const Part& part, const PreparedCase& test, const Run& run,
                 const RunLimits& limits) {
  switch (run.end) {
    case Run::End::TimeLimit:
      return failure(Verdict::TimeLimit,
                     fmt::format("Your code is still running after {} s of CPU time.",
                                 number_text(limits.cpu_seconds)));
    case Run::End::WallLimit:
      return failure(Verdict::TimeLimit, "Your code waits for something that never happens.");
    case Run::End::OutputLimit:
      return failure(
          Verdict::OutputLimit,
          fmt::format("Your code prints more than {} MiB, or returns an enormous answer.",
                      limits.output_mib));
    case Run::End::GlobalsTooLarge:
      return failure(
          Verdict::MemoryLimit,
          fmt::format(
              "Your global and static arrays alone need more than {} MiB. Size them by the input.",
              limits.memory_mib));
    case Run::End::CallsTooDeep:
      return failure(Verdict::Crashed,
                     "Your code crashes: the stack overflows. A recursion does not end, or a local "
                     "array is huge. A browser also allows fewer nested calls than grading does.");
    case Run::End::DividedByZero:
    case Run::End::BadMemoryAccess:
    case Run::End::Aborted:
    case Run::End::Signalled:
      return from_signal(run);
    case Run::End::Exited:
      break;
  }
  if (run.reply.empty()) {
    return failure(Verdict::Crashed, "Your code ends the program instead of returning its answer.",
                   fmt::format("The exit status is {}.", run.code));
  }
  try {
    return from_reply(part, test, run, limits);
  } catch (const kit::wire::Garbled& error) {
    return malformed(error.what());
  }
}

}  // namespace

std::string request_for(const Part& part, const Input& input) {
  Request request(input.spelling());
  if (part.call != nullptr) {
    part.call(input, request);
  } else {
    input.send(part.uses, request);
  }
  return request.bytes(part.function);
}

PreparedCase prepare_case(const Part& part, const Case& each) {
  const Input input = each.input.as_sent();
  return {each.name, each.group, input, part.expected(input), request_for(part, input)};
}

Outcome outcome_of(const Part& part, const PreparedCase& test, Answer answer) {
  Finding difference = part.judge(test.input, test.expected, answer);
  const Verdict verdict = difference ? Verdict::WrongAnswer : Verdict::Passed;
  return {verdict, std::move(answer), std::move(difference)};
}

Outcome outcome_of(const Part& part, const PreparedCase& test, const Run& run,
                   const RunLimits& limits) {
  Outcome outcome = from_run(part, test, run, limits);
  outcome.printed = without_library_assertion(run.printed);
  return outcome;
}

std::vector<Attempt> attempt_all(const Part& part, std::span<const PreparedCase> tests,
                                 const Solver& solver, int limit_hits) {
  // Code that keeps ending its batches early is quicker without them.
  constexpr std::size_t worthwhile = 8;
  int stalls_left = solver.attempt_together ? 2 : 0;
  std::vector<std::optional<Outcome>> ahead;  // of the next cases, the last of them first
  std::vector<Attempt> attempts;
  for (std::span rest = tests; !rest.empty(); rest = rest.subspan(1)) {
    if (ahead.empty() && stalls_left > 0 && rest.size() > 1 && may_share_a_process(rest[1])) {
      const auto end = std::ranges::find_if_not(rest, may_share_a_process);
      ahead = solver.attempt_together(part, rest.first(end - rest.begin()));
      if (ahead.size() < worthwhile) --stalls_left;
      ahead.emplace_back();  // for the case at which the batch ended
      std::reverse(ahead.begin(), ahead.end());
    }
    std::optional<Outcome> known;
    if (!ahead.empty()) {
      known = std::move(ahead.back());
      ahead.pop_back();
    }
    attempts.push_back(
        {rest.data(), known ? std::move(*known) : solver.attempt(part, rest[0], false)});
    const Outcome& outcome = attempts.back().outcome;
    if (outcome.hit_a_limit() && --limit_hits == 0) break;
    if (outcome.absent == Outcome::Absent::NotDefined) break;
  }
  return attempts;
}

}  // namespace trellis::grader
