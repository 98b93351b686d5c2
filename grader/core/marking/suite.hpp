#pragma once

#include "course/task.hpp"
#include "marking/attempt.hpp"
#include "marking/credit.hpp"

namespace trellis::grader {

struct PartCases {
  const Part* part = nullptr;
  double weight = 0;
  std::vector<PreparedCase> cases{};  // in the order in which they run
  double guessed = 0;                // the weighted share of them that the best trivial code passes
  std::vector<bool> is_guessable{};  // for each case, whether any trivial code passes it
};

// The small practice cases, for each part.
using Probes = std::map<const Part*, std::vector<PreparedCase>>;
Probes prepare_probes(const Exercise& exercise);

// A task with its cases made ready.
struct Suite {
  Task task;
  std::vector<PartCases> parts;  // those that are asked for, and that some case is about
  // For a few cases only, which are too few to find every bug or to tell mistakes apart: the small
  // practice cases are tried as well. They are counted only if they alone show a fault.
  bool probes = false;
  // For looking at one case: it is shown whatever the verdict, unshrunk, with all that was printed.
  bool one_case = false;
  bool is_practice = false;  // so that the mark is not the one that grading will give

  bool has_command_line = true;  // so that feedback may name a command
  // For a caller that has the probes already, or makes them while the compiler runs.
  std::function<const Probes&()> ready_probes{};

  [[nodiscard]] const Construction& construction() const { return *task.exercise.construction; }
};

// The task's fixtures and `generated`.
Suite prepare_suite(Task task, const std::vector<Case>& generated);

// Which cases code is tried on: by default the samples, and the student's own.
struct CaseChoice {
  std::string only{};     // the name of one of those
  bool thorough = false;  // generated ones as well
};

// For a student's own check. Throws InputError if the task has no case of the name that is chosen.
Suite practice_suite(Task task, const CaseChoice& choice);

}  // namespace trellis::grader
