#pragma once

#include "marking/handed_in.hpp"
#include "marking/question_credit.hpp"

namespace trellis::grader {

enum class Purpose {
  Mark,
  // Only say how the answer reads, for a student who may not check it yet. The verdict is then
  // `readable` or `unreadable`.
  ReadOnly,
};

// Reads, marks and explains answers that were worked by hand on one input. It works out only once
// what guesses would earn there. It is for one thread, and refers to the task and the input.
class SheetMarker {
 public:
  SheetMarker(const Task& task, const Input& input) : task_(task), input_(input) {}

  // Never throws.
  TaskResult mark(const HandedIn& file, Purpose purpose = Purpose::Mark);

 private:
  // It also makes the assessors, the first time.
  AnswerSheet opened(const HandedIn& file);
  void mark_questions(const HandedIn& file, Purpose purpose, TaskResult& result);

  const Task& task_;
  const Input& input_;
  std::vector<QuestionAssessor> assessors_;
  std::vector<Marking> spared_;
};

inline TaskResult mark_sheet(const Task& task, const Input& input, const HandedIn& file,
                             Purpose purpose = Purpose::Mark) {
  return SheetMarker(task, input).mark(file, purpose);
}

// The same for all the files that were handed in for the task.
TaskResult mark_sheets(const Task& task, const Input& input, const std::vector<HandedIn>& files,
                       Purpose purpose = Purpose::Mark);

}  // namespace trellis::grader
