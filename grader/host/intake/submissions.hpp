// Finding who handed in what, in a folder or in a course system's download.
#pragma once

#include "intake/raw_files.hpp"

namespace trellis::grader {

struct Submission {
  Student student;
  RawFiles files{};
  Remarks remarks{};

  [[nodiscard]] bool has_files() const;
};

struct Download {
  System system = System::Plain;
  std::vector<Submission> submissions{};  // in the natural order of their ids
  Remarks remarks{};                      // on nobody in particular
  RawFiles strays{};                      // files that the names give to nobody
  bool is_anonymous = false;              // the ids are codes, which no list has
};

// What an archive holds, its wrapper folder looked through. The content is kept in `spool`. Both
// of these throw InputError.
RawFiles files_of_download(const fs::path& archive, const fs::path& spool);
RawFiles files_of_class(const fs::path& folder);

// Takes out the instructor's `own` files, and the subfolders of `root` that hold one, which it
// names on stderr.
void drop_own_files(RawFiles& files, const fs::path& root, const std::vector<fs::path>& own);

// Tells the system by the files' names. Without one, each subfolder and archive is a student.
Download sort_by_student(RawFiles files);

std::vector<Student> students_of(const Download& download);

void sort_by_id(std::vector<Submission>& submissions);

}  // namespace trellis::grader
