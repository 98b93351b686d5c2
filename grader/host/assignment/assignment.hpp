#pragma once

#include <algorithm>

#include "assignment/course_files.hpp"
#include "feedback/disclosure.hpp"
#include "system/moment.hpp"

namespace trellis::grader {

struct LatePolicy {
  std::optional<TypedTime> due{};
  std::string due_text{};  // as students read it
  std::string zone{};      // of the course's clock, or "" if it is not known
  int grace_minutes = 0;
  double percent_per_day = 0;      // of the points earned
  std::optional<int> most_days{};  // after these nothing is earned

  [[nodiscard]] bool costs_marks() const { return percent_per_day > 0 || most_days; }
};

struct Assignment {
  std::string title;
  std::string seed;
  Disclosure feedback = Disclosure::Full;
  std::vector<Task> tasks{};
  std::vector<fs::path> own_files{};  // the instructor's fixtures and exercises that it names
  LatePolicy late{};
  std::string gradebook_column{};
  int format = 1;          // of its file, which sets how personal inputs are drawn
  bool has_groups = true;  // whether a roster's groups hand in together

  [[nodiscard]] bool has_code() const { return std::ranges::any_of(tasks, &Task::is_code); }
};

// Of the levels that an assignment can choose.
const Strings& disclosure_names();

// Throws InputError.
TypedTime read_time(const Data& data);

// A line for each design task, with the first words that are in its language and that are not. A
// slip in the instructor's own key shows in them.
Strings key_samples(const Assignment& assignment);

// Reads the assignment and every file that it names. Throws InputError.
Assignment read_assignment(const fs::path& file);

// An assignment's file, or a folder that holds an assignment.yaml.
Assignment assignment_at(const fs::path& path);

}  // namespace trellis::grader
