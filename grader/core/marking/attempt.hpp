// One function of a student's, tried on one case.
#pragma once

#include <span>

#include "course/cases.hpp"
#include "feedback/result.hpp"
#include "marking/compiler.hpp"

namespace trellis::grader {

// A case made ready for one part. This is done once for a whole class.
struct PreparedCase {
  std::string name;
  Group group = Group::Sample;
  Input input;
  Answer expected;
  std::string request;
};

// What a program reads, in order to call the function on this input.
std::string request_for(const Part& part, const Input& input);

// Throws LimitExceeded if the input is too much for the reference.
PreparedCase prepare_case(const Part& part, const Case& each);

struct Outcome {
  enum class Absent { No, NotWritten, NotDefined };

  Verdict verdict = Verdict::Passed;
  std::optional<Answer> answer{};  // if a well-formed one came back
  Finding difference{};
  std::string cause{};   // why there is no answer, in words that tell nothing about the case
  std::string detail{};  // more on that, which may
  std::string printed{};
  std::size_t fingerprint = 0;  // equal for equal replies; 0 if there was none
  Absent absent = Absent::No;
  bool is_quieted = false;  // its prints ran into a limit, so it was run again without them

  [[nodiscard]] bool hit_a_limit() const {
    return verdict == Verdict::TimeLimit || verdict == Verdict::MemoryLimit ||
           verdict == Verdict::OutputLimit;
  }
};

// What the part's judge makes of an answer.
Outcome outcome_of(const Part& part, const PreparedCase& test, Answer answer);

// What a run of the student's program comes to. Nothing in `run` is trusted.
Outcome outcome_of(const Part& part, const PreparedCase& test, const Run& run,
                   const RunLimits& limits);

// Whatever is being assessed: a compiled submission, or the model of a mistake.
struct Solver {
  // If `hurry`, under a time limit that tells only whether a tiny case ends at all.
  std::function<Outcome(const Part&, const PreparedCase&, bool hurry)> attempt;
  // Tries the first of the cases in one go. Those that it reaches get an outcome if they pass, and
  // else nothing, to be tried alone. Null if there is no such way.
  std::function<std::vector<std::optional<Outcome>>(const Part&, std::span<const PreparedCase>)>
      attempt_together{};
  // What the sanitizers or the sampler can find out about a failure.
  std::function<std::optional<Clue>(const PreparedCase&, const Outcome&)> examine =
      [](const PreparedCase&, const Outcome&) { return std::optional<Clue>(); };
  std::function<Document(const Part&)> explain_absence = [](const Part&) { return Document{}; };
};

struct Attempt {
  const PreparedCase* test = nullptr;
  Outcome outcome;

  [[nodiscard]] bool failed() const { return outcome.verdict != Verdict::Passed; }
};

// In order. It stops after `limit_hits` runs into a limit, so that an endless loop costs seconds.
std::vector<Attempt> attempt_all(const Part& part, std::span<const PreparedCase> tests,
                                 const Solver& solver, int limit_hits);

}  // namespace trellis::grader
