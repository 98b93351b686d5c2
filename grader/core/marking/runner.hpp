// Runs one compiled submission on cases, and looks into its failures.
#pragma once

#include "course/exercise.hpp"
#include "marking/attempt.hpp"

namespace trellis::grader {

class Runner {
 public:
  // All four have to outlive it, and it has to outlive its solver.
  Runner(const Compiler& compile, const Exercise& exercise, const Source& source,
         const Compiled& program)
      : compile_(compile), exercise_(exercise), source_(source), program_(program) {}

  Solver solver();

 private:
  Outcome attempt(const Part& part, const PreparedCase& test, bool hurry);
  [[nodiscard]] std::vector<std::optional<Outcome>> attempt_together(
      const Part& part, std::span<const PreparedCase> tests) const;
  [[nodiscard]] std::optional<Clue> examine(const PreparedCase& test, const Outcome& outcome) const;
  [[nodiscard]] const Compiled& program_for(const Outcome& outcome) const {
    return outcome.is_quieted ? *quiet_ : program_;
  }

  const Compiler& compile_;
  const Exercise& exercise_;
  const Source& source_;
  const Compiled& program_;
  std::optional<Compiled> quiet_;  // built when prints first run into a limit
};

}  // namespace trellis::grader
