// What grading a class found. Every report is written from this alone.
#pragma once

#include "feedback/result.hpp"
#include "feedback/text.hpp"
#include "intake/student.hpp"

namespace trellis::grader {

struct StudentResult {
  std::string id;
  std::vector<TaskResult> tasks;
  std::string name{};
  std::string system_id{};  // by which the course system knows them
  int days_late = 0;
  Remarks remarks{};

  [[nodiscard]] std::optional<double> score() const;  // none if any task has none
  [[nodiscard]] double max_score() const;
};

// Where the marks go back to, and the system's own sheet if one was given.
struct Gradebook {
  System system = System::Plain;
  Strings header{};
  std::vector<Strings> rows{};
  std::string column{};  // the assignment's, if the instructor has named it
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
};

// Into the natural order of their ids.
void sort_students(ClassResult& result);

// Each with its student's id, or "". Flags come first, and then guesses.
std::vector<std::pair<std::string, Remark>> all_remarks(const ClassResult& result);

// A row for each student.
std::string class_text(const ClassResult& result, const TextStyle& style);

}  // namespace trellis::grader
