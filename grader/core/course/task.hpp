#pragma once

#include "course/cases.hpp"
#include "course/prices.hpp"
#include "course/written_task.hpp"

namespace trellis::grader {

enum class TaskKind {
  Code,     // a construction, implemented in C++
  Written,  // a construction, worked by hand on one input
  Design,   // an automaton or a regex for a language, also by hand
  Manual,   // anything that a person marks
};

// One thing that an assignment asks for.
struct Task {
  std::string id;     // handed in as <id>.cpp, or else as <id>.txt or the like
  Exercise exercise;  // a manual task may have no construction
  double points = 0;
  std::vector<Case> fixtures{};  // of code: the samples and the instructor's own
  bool release_fixtures = false;
  std::optional<WrittenTask> written{};  // of a task with a sheet
  Prices prices{};
  bool is_manual = false;
  std::string question{};  // of a manual task without a sheet
  bool is_bonus = false;

  [[nodiscard]] const Construction& construction() const { return *exercise.construction; }
  [[nodiscard]] std::string exercise_id() const {
    return exercise.construction != nullptr ? exercise.id() : "";
  }
  [[nodiscard]] TaskKind kind() const {
    if (is_manual) return TaskKind::Manual;
    if (construction().is_design()) return TaskKind::Design;
    return written || !construction().has_code() ? TaskKind::Written : TaskKind::Code;
  }
  [[nodiscard]] bool is_code() const { return kind() == TaskKind::Code; }
  [[nodiscard]] bool is_personal() const { return written && !written->input; }
};

// A written task as a student has it, from the content of <id>.task.yaml, for 100 points. Throws
// InputError.
Task task_from_file(const std::string& id, const Exercise& exercise, const Data& data);

}  // namespace trellis::grader
