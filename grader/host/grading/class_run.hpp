// A class, from its submissions to its report folder.
#pragma once

#include "grading/class_input.hpp"
#include "grading/report_folder.hpp"

namespace trellis::grader {

struct ClassRequest {
  ClassFiles files;
  Shard shard{};
  Strings only{};  // students to grade afresh, while the others keep their marks
  int jobs = 0;    // 0 for as many as there are cores
  bool may_be_unconfined = false;
};

struct ClassRun {
  ClassResult result;
  std::optional<Publication> publication{};  // none for a shard
};

// These throw InputError on bad input, before any grading starts, and GraderError if the report
// cannot be written. A task on which the grader fails just has no score.
ClassRun grade_class(const ClassRequest& request, const Observer& observer = {});
ClassRun merge_class(const Strings& shards, const fs::path& out, const Observer& observer = {});

}  // namespace trellis::grader
