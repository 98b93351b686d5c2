#pragma once

#include "assignment/course_files.hpp"

namespace trellis::grader {

// An exercise, or a task of the bank. Throws InputError.
Task task_named(const std::string& id);

struct StartingFiles {
  std::vector<NamedText> files;
  std::string answer;    // the name of the one to fill in
  std::string readme{};  // and for code, of the one to read first
};

// What a student needs to practise `task`, under names that no other task in `folder` has. If
// `by_hand`, and for a design task, that is a sheet with an input that `seed` chooses.
StartingFiles starting_files(Task task, bool by_hand, const std::string& seed,
                             const fs::path& folder);

}  // namespace trellis::grader
