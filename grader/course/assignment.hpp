#pragma once

#include "course/cases.hpp"
#include "course/written.hpp"
#include "report/disclosure.hpp"

namespace trellis::grader {

struct Task {
  std::string id;  // handed in as <id>.cpp, or if written as <id>.txt or the like
  Exercise exercise;
  double points = 0;
  std::vector<Case> fixtures{};  // the samples and the instructor's own
  bool release_fixtures = false;
  std::optional<Written> written{};
};

struct Assignment {
  std::string title;
  std::string seed;
  Disclosure feedback = Disclosure::Full;
  std::vector<Task> tasks{};
  std::vector<fs::path> fixture_files{};
};

// Reads the assignment and every file that it names. Throws InputError.
Assignment read_assignment(const fs::path& file);

// A written task as a student has it, in <id>.task.yaml, for 100 points. Throws InputError.
Task read_task_file(const fs::path& file);

// A task of the bank, for 100 points. Throws InputError.
Task bank_task(const Data& name);

// An exercise on its own, with its samples, for 100 points.
Task practice_task(const Construction& construction);

}  // namespace trellis::grader
