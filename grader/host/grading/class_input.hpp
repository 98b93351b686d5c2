// What `grade` is given, read and checked before any grading starts.
#pragma once

#include "grading/class_files.hpp"
#include "grading/decisions.hpp"
#include "intake/submissions.hpp"
#include "report/class_result.hpp"
#include "system/observer.hpp"
#include "system/scratch.hpp"

namespace trellis::grader {

struct ClassInput {
  // Throws InputError.
  ClassInput(const ClassFiles& named, const Observer& observer);

  ScratchFolder spool;  // holds what an archive held
  Assignment assignment;
  Download download;
  Decisions decisions;
  std::map<std::string, int> days_late;  // by the ids of those who have handed in
  Gradebook gradebook;

  // A student's result without its tasks.
  [[nodiscard]] StudentResult begun_for(const Submission& submission) const;

 private:
  void read(const ClassFiles& named, const fs::path& root, RawFiles files,
            const Observer& observer);
};

}  // namespace trellis::grader
