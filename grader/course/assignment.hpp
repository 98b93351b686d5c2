#pragma once

#include "course/cases.hpp"
#include "course/written.hpp"
#include "formats/moment.hpp"
#include "report/disclosure.hpp"

namespace trellis::grader {

struct Task {
  std::string id;  // handed in as <id>.cpp, or if written as <id>.txt or the like
  Exercise exercise;
  double points = 0;
  std::vector<Case> fixtures{};  // the samples and the instructor's own
  bool release_fixtures = false;
  std::optional<Written> written{};

  [[nodiscard]] bool is_personal() const { return written && !written->input; }
};

struct LatePolicy {
  std::optional<Moment> due{};
  int grace_minutes = 0;
  double percent_per_day = 0;      // of the points earned
  std::optional<int> most_days{};  // after these nothing is earned
};

struct Assignment {
  std::string title;
  std::string seed;
  Disclosure feedback = Disclosure::Full;
  std::vector<Task> tasks{};
  std::vector<fs::path> own_files{};  // the instructor's fixtures and exercises that it names
  LatePolicy late{};
  std::string gradebook_column{};
};

// Of the levels that an assignment can choose.
const Strings& disclosure_names();

// Throws InputError.
Moment read_moment(const Data& data);

// Reads the assignment and every file that it names. Throws InputError.
Assignment read_assignment(const fs::path& file);

// A written task as a student has it, in <id>.task.yaml, for 100 points. Throws InputError.
Task read_task_file(const fs::path& file);

// A task of the bank, for 100 points. Throws InputError.
Task bank_task(const Data& name);

// An exercise on its own, with its samples, for 100 points.
Task practice_task(const Exercise& exercise);
inline Task practice_task(const Construction& construction) {
  return practice_task(load_exercise(construction));
}

}  // namespace trellis::grader
