// A student's own folder.
#pragma once

#include "assignment/assignment.hpp"
#include "course/sheet_text.hpp"

namespace trellis::grader {

struct Work {
  const Construction* construction = nullptr;  // null for a custom exercise
  fs::path file;                               // the code, or the task file of a written answer

  [[nodiscard]] bool is_written() const { return file.string().ends_with(task_file_ending); }
  [[nodiscard]] std::string exercise_id() const {
    return construction != nullptr ? construction->id : file.stem().string();
  }
  [[nodiscard]] fs::path folder() const {
    return file.has_parent_path() ? file.parent_path() : ".";
  }
  // Where the answer is written, without its ending.
  [[nodiscard]] fs::path stem() const;

  // The student's own cases, which `check` runs with the samples and `--save` adds to.
  [[nodiscard]] fs::path cases_file() const {
    return fs::path(file).replace_extension("cases.yaml");
  }
};

// Each <id>.cpp and each written task that `path` is or holds, or that its subfolders hold, in
// teaching order. `path` may also be the id of work in the current folder. Nothing for a lone file
// that belongs to no task; else throws InputError if there is none.
std::vector<Work> find_work(const fs::path& path);

// Changes whenever one of the work's files does.
std::string stamp_of(const Work& work);

// Changes whenever one of the files of any work at `path` does. "" while there is none.
std::string stamps_in(const fs::path& path);

}  // namespace trellis::grader
