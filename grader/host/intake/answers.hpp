// Finding the answer to each task among one student's files.
#pragma once

#include <map>

#include "intake/raw_files.hpp"
#include "marking/handed_in.hpp"
#include "system/archive.hpp"

namespace trellis::grader {

// A handout's cover is known by these when it comes back.
inline constexpr const char* cover_name = "README.md";
inline constexpr const char* cover_heading = "## What to hand in";

struct Wanted {
  std::string id;
  std::string exercise;
  bool is_code = true;
  std::string chosen{};    // the path of the file to take, if the instructor has named one
  bool is_manual = false;  // then a file of any kind will do, and none is read
};

struct Answers {
  // For each task, the files that may be its answer; or else one that is Missing.
  std::vector<std::vector<HandedIn>> candidates;
  Remarks remarks{};
  // Whatever a person may have to open, by the id of its task. Under "" are the files that no task
  // uses, and that the handout or a build does not explain.
  std::map<std::string, RawFiles> files{};
};

// Archives are looked into, and names are matched loosely. Each guess and unused file gets a
// remark.
Answers find_answers(const RawFiles& handed_in, const std::vector<Wanted>& tasks);

// ---- By exact names, for a student's own `check`

// The C++ file of this name, with its headers from the same folder or below.
HandedIn read_source(const fs::path& file);

// Each file named `stem` with a sheet's ending, or else one that is Missing.
std::vector<HandedIn> read_sheets(const fs::path& folder, const std::string& stem);

}  // namespace trellis::grader
