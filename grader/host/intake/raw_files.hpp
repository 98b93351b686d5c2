// The files of a download or a submission, before anything is made of them. Links are never
// followed.
#pragma once

#include "formats/encoding.hpp"
#include "formats/limits.hpp"
#include "intake/student.hpp"
#include "system/files.hpp"

namespace trellis::grader {

struct RawFile {
  std::string path;    // with / between its steps; a folder's ends in one
  fs::path on_disk{};  // where its content is, or else it is in `bytes`
  std::string bytes{};
  std::string problem{};        // why it cannot be read
  int upload = 0;               // greater for a later one, if the course system tells
  bool is_bad_archive = false;  // then its problem is with what it holds

  [[nodiscard]] std::string name() const { return fs::path(path).filename(); }
  // Whether it is a file, and no litter.
  [[nodiscard]] bool is_work() const;
  // These throw InputError.
  [[nodiscard]] std::string content(Limit size = Limit::ArchiveSize) const;
  [[nodiscard]] Decoded document() const;
  [[nodiscard]] std::string text() const { return document().text; }
};
using RawFiles = std::vector<RawFile>;

// The part of `path` that a Mac, an editor or a build has left, such as "src/.git/"; or "".
std::string litter_in(const std::string& path);

bool is_source(const fs::path& name);
bool is_header(const fs::path& name);
bool has_sheet_ending(const fs::path& name);
// Autolab gives this name to every upload, with one ending for all.
inline bool is_handin(const fs::path& name) { return name.stem() == "handin"; }

// All that `folder` holds, down to `depth` steps, in natural order. A folder of litter is one
// entry.
RawFiles files_in_folder(const fs::path& folder, int depth = 20);

// The entries of a whole download. All but litter are kept in `spool`, under numbers.
// Throws InputError.
RawFiles files_in_download(const fs::path& archive, const fs::path& spool);

// With each archive, whatever its name, replaced by what it holds, as if it were a folder. One that
// is broken or past a limit stays, with that as its problem.
RawFiles unpacked(const RawFiles& files);

}  // namespace trellis::grader
