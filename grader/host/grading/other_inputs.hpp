// Noticing that a sheet answers the personal input of another student.
#pragma once

#include "grading/assignment_grader.hpp"

namespace trellis::grader {

// For any number of threads. The grader has to have a cache.
class OtherInputs {
 public:
  OtherInputs(const Assignment& assignment, const Download& download, AssignmentGrader& grader)
      : assignment_(assignment),
        download_(download),
        grader_(grader),
        keys_(assignment.tasks.size()) {}

  // If the answer is right for another's input, or has that input at its head.
  std::optional<Remark> flag_for(std::size_t task, const Strings& authors,
                                 const TaskResult& result);

 private:
  struct Keys {
    std::once_flag once;
    std::vector<std::set<std::string>> traits;  // of each student's key
  };

  [[nodiscard]] Input input_of(std::size_t task, const std::string& student) const;
  std::string owner_of(std::size_t task, const Strings& authors, const TaskResult& result);
  const Keys& keys_for(std::size_t task);

  const Assignment& assignment_;
  const Download& download_;
  AssignmentGrader& grader_;
  std::deque<Keys> keys_;
};

}  // namespace trellis::grader
