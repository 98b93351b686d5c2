// What grading a class found. Every report is written from this alone.
#pragma once

#include "feedback/result.hpp"
#include "feedback/text.hpp"
#include "intake/student.hpp"

namespace trellis::grader {

// One that a person may have to open, as it was handed in.
struct KeptFile {
  std::string task;  // "" if no task uses it
  std::string path;  // within the submission
  std::string key;   // of its content in the cache
};

struct StudentResult {
  std::string id;
  std::vector<TaskResult> tasks;
  std::string name{};
  std::string system_id{};  // by which the course system knows them
  int days_late = 0;
  Remarks remarks{};
  std::string group{};  // if they have handed in with others
  double bonus = 0;     // from the overrides
  std::string bonus_reason{};
  std::vector<KeptFile> files{};

  // With every bonus. None if a task has none yet, or if the student is excused.
  [[nodiscard]] std::optional<double> score() const;
  // Of the tasks that are no bonus: those from which they are not excused, and all.
  [[nodiscard]] double max_score() const;
  [[nodiscard]] double full_marks() const;
  // The score out of full_marks(), as if they had done as well on the tasks that are excused.
  [[nodiscard]] std::optional<double> scaled_score() const;
  [[nodiscard]] bool is_excused() const;  // from the whole assignment
  [[nodiscard]] bool has_all_right() const;
  // "7.5 of 10", "excused" or "no mark"
  [[nodiscard]] std::string total_text() const;
};

// Where the marks go back to, and the system's own sheet if one was given.
struct Gradebook {
  System system = System::Plain;
  Strings header{};
  std::vector<Strings> rows{};
  std::string column{};  // the assignment's, if the instructor has named it
  bool is_anonymous = false;
};

struct Shard {
  int index = 0;        // from 1
  int count = 0;        // 0 for a whole class
  std::string whole{};  // a digest that the shards of one run share
};

struct ClassResult {
  std::string title;
  Disclosure feedback = Disclosure::Full;
  Strings confinement;
  std::vector<StudentResult> students;  // all with the same tasks; at least one, but in a shard
  Remarks remarks{};                    // on nobody in particular
  Gradebook gradebook{};
  Shard shard{};
  Strings key_samples{};
};

// Into the natural order of their ids.
void sort_students(ClassResult& result);

// Each with its student's id, or "". Flags come first, and then guesses.
std::vector<std::pair<std::string, Remark>> all_remarks(const ClassResult& result);

// A row for each student.
std::string class_text(const ClassResult& result, const TextStyle& style);

}  // namespace trellis::grader
