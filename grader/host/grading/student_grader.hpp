// One student of a class: from their files to their marks, and to what a person should look at.
#pragma once

#include "grading/class_input.hpp"
#include "grading/other_inputs.hpp"

namespace trellis::grader {

// For any number of threads.
class StudentGrader {
 public:
  // The files that a person may have to open are kept in `cache`.
  StudentGrader(const ClassInput& input, AssignmentGrader& grader, Cache& cache)
      : input_(input),
        grader_(grader),
        cache_(cache),
        other_inputs_(input.assignment, input.download, grader) {}

  // The tasks share `jobs` threads, and each advances `progress`.
  StudentResult grade(const Submission& submission, bool afresh, int jobs, Progress& progress);

 private:
  void keep_files(const Answers& answers, StudentResult& result);

  const ClassInput& input_;
  AssignmentGrader& grader_;
  Cache& cache_;
  OtherInputs other_inputs_;
};

}  // namespace trellis::grader
