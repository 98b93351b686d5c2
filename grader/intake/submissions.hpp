// Finding who handed in what.
#pragma once

#include <optional>

#include "formats/files.hpp"
#include "formats/phrases.hpp"

namespace trellis::grader {

struct Submission {
  std::string student;
  fs::path folder;
};

// Each subfolder is a student, except those that hold one of `not_students`, which are named on
// stderr. Throws InputError if there is none.
std::vector<Submission> find_submissions(const fs::path& folder,
                                         const std::vector<fs::path>& not_students);

struct HandedIn {
  enum class State { Found, Missing, Unreadable };
  State state = State::Found;
  std::string text;  // the file's, or else what the student is told
  std::string name{};
};

// Never follows a link, which could point at another's work.
HandedIn read_handed_in(const fs::path& folder, const std::string& file_name);

// Each file named `stem` with one of `extensions`, or else one that is Missing.
std::vector<HandedIn> read_candidates(const fs::path& folder, const std::string& stem,
                                      const Strings& extensions);

}  // namespace trellis::grader
