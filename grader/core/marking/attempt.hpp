// One function of a student's, tried on one case.
#pragma once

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
  // What can be found out about a crash, beyond the `cause` that is known.
  std::function<Document(const PreparedCase&, const std::string& cause)> explain_crash =
      [](const PreparedCase&, const std::string&) { return Document{}; };
  std::function<Document(const Part&)> explain_absence = [](const Part&) { return Document{}; };
};

struct Attempt {
  const PreparedCase* test = nullptr;
  Outcome outcome;
};

}  // namespace trellis::grader
