// A student's own folder.
#pragma once

#include "course/assignment.hpp"

namespace trellis::grader {

struct Work {
  const Construction* construction = nullptr;
  fs::path file;

  // The student's own cases, which `check` runs with the samples and `--save` adds to.
  [[nodiscard]] fs::path cases_file() const {
    return fs::path(file).replace_extension("cases.yaml");
  }
};

// Each <id>.cpp that `path` is or holds, or else that its subfolders hold, in teaching order.
// Throws InputError if there is none.
std::vector<Work> find_work(const fs::path& path);

// Changes whenever one of the work's files does.
std::string stamp_of(const Work& work);

}  // namespace trellis::grader
