// The instructor's decisions about students. They stand in a file of their own, so that they
// outlast every regrade.
#pragma once

#include "assignment/assignment.hpp"
#include "feedback/result.hpp"

namespace trellis::grader {

struct ManualMark {
  double score = 0;
  std::string reason;
  Decision decision = Decision::Override;  // None for a comment without a mark
};

struct Override {
  std::optional<TypedTime> due{};              // after an extension
  bool is_for_all = false;                     // that date, which then shortens nobody's own
  Moment more_time = 0;                        // an extension from their own due date
  std::optional<TypedTime> submitted{};        // in place of what the download says
  std::map<std::string, ManualMark> marks{};   // by task
  std::map<std::string, std::string> files{};  // by task: which of several is the answer
  double bonus = 0;
  Strings bonus_reasons{};

  // Adds `other`, which prevails where both say something. Bonuses add up.
  void add(const Override& other);
};

struct NamedOverride {
  Data name;  // of a student or a group, with its place
  Override decided;
};

struct Overrides {
  Override for_all{};
  std::vector<NamedOverride> named{};
};

// Throws InputError.
Overrides read_overrides(const fs::path& file, const Assignment& assignment);

}  // namespace trellis::grader
