// Noticing that a sheet answers the personal input of another student.
#pragma once

#include <atomic>

#include "grading/assignment_grader.hpp"

namespace trellis::grader {

// For any number of threads. The grader has to have a cache.
class OtherInputs {
 public:
  // Hashes of what tells an answer from others, in ascending order.
  using Traits = std::vector<std::size_t>;

  OtherInputs(const Assignment& assignment, const Download& download, AssignmentGrader& grader);

  // If the answer is right for another's input, or has that input at its head.
  std::optional<Remark> flag_for(std::size_t task, const Strings& authors,
                                 const TaskResult& result);

 private:
  struct Key {
    std::once_flag once;
    Traits traits;
  };
  struct Keys {
    std::deque<Key> each;               // for each submission
    std::atomic<std::size_t> next = 0;  // the first that no thread has begun
  };

  std::string owner_of(std::size_t task, const Strings& authors, const TaskResult& result);
  const Traits& key_of(std::size_t task, std::size_t submission);

  const Assignment& assignment_;
  const Download& download_;
  AssignmentGrader& grader_;
  std::deque<Keys> keys_;
};

}  // namespace trellis::grader
