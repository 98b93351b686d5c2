// What `grade` is given, read and checked before any grading starts.
#pragma once

#include "cli/commands.hpp"
#include "course/overrides.hpp"
#include "intake/submissions.hpp"
#include "report/result.hpp"
#include "sandbox/layers.hpp"
#include "sandbox/scratch.hpp"

namespace trellis::grader {

struct ClassInput {
  // Throws InputError.
  explicit ClassInput(const GradeOptions& options);

  ScratchFolder spool;  // holds what an archive held
  Assignment assignment;
  Download download;
  Overrides overrides;
  Gradebook gradebook;

  // Throws InputError, with the nearest id, if the class has none such.
  void require_student(const std::string& id, const Place& place = {"trellis"}) const;
  [[nodiscard]] Override decided_for(const std::string& student) const;

 private:
  void read(const GradeOptions& options, const fs::path& root, RawFiles files);
};

// An assignment's file, or a folder that holds an assignment.yaml.
Assignment assignment_at(const fs::path& path);

// Nothing if no task is in code. It names the layers on stderr, and throws InputError if there are
// none, unless `may_be_unconfined`.
std::optional<Layers> confinement_for(const Assignment& assignment, bool may_be_unconfined);

}  // namespace trellis::grader
