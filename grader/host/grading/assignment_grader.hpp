// Grading whole submissions against one assignment, and nothing twice.
#pragma once

#include <deque>
#include "assignment/overrides.hpp"
#include "grading/cache.hpp"
#include "intake/answers.hpp"
#include "intake/submissions.hpp"
#include "marking/suite.hpp"
#include "sandbox/sandbox.hpp"

namespace trellis::grader {

// For any number of threads.
class AssignmentGrader {
 public:
  // `layers` are needed if there is a task in code. Results are looked up and kept in `cache`, if
  // there is one.
  AssignmentGrader(const Assignment& assignment, const std::optional<Layers>& layers, Cache* cache);

  [[nodiscard]] Answers answers_in(const Submission& submission, const Override& decided) const;

  // A personal task is held against the input of each of the `authors`, and the best result counts.
  // If `afresh`, the cache is not asked. Several candidates that differ get a remark. Throws
  // GraderError only if the cache cannot be written.
  TaskResult grade(std::size_t task, const Strings& authors,
                   const std::vector<HandedIn>& candidates, bool afresh, Remarks& remarks);

  // Of a task on paper. It is drawn once, since that takes about as long as marking an answer.
  Input input_of(std::size_t task, const std::string& student);

  // What `make` gives for this task and `question`, from the cache if it has been asked before.
  std::string remembered(std::size_t task, const std::string& question,
                         const std::function<std::string()>& make);

  // Of all that the marks depend on, but for the submissions.
  [[nodiscard]] std::string digest() const;
  [[nodiscard]] int graded() const { return graded_; }
  [[nodiscard]] int reused() const { return reused_; }

 private:
  struct Prepared {
    std::string digest;
    std::once_flag once;
    Suite suite;  // made when it is first needed
  };

  TaskResult grade_file(std::size_t task, const std::string& student, const HandedIn& file,
                        bool afresh);
  TaskResult work_out(std::size_t task, const std::string& student, const HandedIn& file);

  const Assignment& assignment_;
  Cache* cache_;
  std::optional<Sandbox> sandbox_;
  std::deque<Prepared> prepared_;
  std::mutex mutex_;  // for the next four
  std::map<std::pair<std::size_t, std::string>, Input> inputs_;
  std::set<std::string> new_keys_;
  int graded_ = 0;
  int reused_ = 0;
};

}  // namespace trellis::grader
