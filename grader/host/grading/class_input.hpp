// What `grade` is given, read and checked before any grading starts.
#pragma once

#include "assignment/overrides.hpp"
#include "grading/class_files.hpp"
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
  Overrides overrides;
  Gradebook gradebook;

  // Throws InputError, with the nearest id, if the class has none such.
  void require_student(const std::string& id, const Place& place = {"trellis"}) const;
  [[nodiscard]] Override decided_for(const std::string& student) const;

 private:
  void read(const ClassFiles& named, const fs::path& root, RawFiles files,
            const Observer& observer);
};

}  // namespace trellis::grader
