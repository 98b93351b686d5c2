// The course on disk: exercises, their samples, and the bank. An instructor's own folder may
// replace any file of an exercise but the header. All of these throw InputError.
#pragma once

#include "course/bank.hpp"
#include "course/task.hpp"
#include "system/files.hpp"

namespace trellis::grader {

Exercise load_exercise(const Construction& construction);
// Its exercise.yaml names the `construction`, and has whatever differs from that one's. Or else it
// is a custom exercise.
Exercise load_own_exercise(const fs::path& folder);
// An id of the course, or else such a folder, from that of the file in which `name` stands.
Exercise exercise_named(const Data& name);

// README.md, solution.cpp or the like: the instructor's, if there is one.
fs::path exercise_file(const Exercise& exercise, const std::string& name);
fs::path samples_file(const Exercise& exercise);
// The task's text, as students get it.
std::string readme_of(const Exercise& exercise);
// "" in a platform's bundle, and in a student's copy of a custom exercise.
std::string model_solution(const Exercise& exercise);

// As read_cases(), but there has to be one.
std::vector<Case> read_fixtures(const fs::path& file, const Construction& construction,
                                Group group);
// Adds a case to the end of a fixture file, which need not exist, and leaves the rest as it is.
// Returns the case's name, which it finds in the file if that has the input already.
std::string save_fixture(const fs::path& file, const Construction& construction,
                         const Input& input);

Strings bank_names();
// A task of the bank, for 100 points.
Task bank_task(const Data& name);

// An exercise on its own, with its samples, for 100 points.
Task practice_task(const Exercise& exercise);

inline Task practice_task(const Construction& construction) {
  return practice_task(load_exercise(construction));
}

// A written task as a student has it, in <id>.task.yaml, for 100 points.
Task read_task_file(const fs::path& file);

// The text of kit.hpp.
std::string kit_header();

}  // namespace trellis::grader
