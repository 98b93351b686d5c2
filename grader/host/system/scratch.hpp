#pragma once

#include <filesystem>

namespace trellis::grader {

// A new folder, which goes with this object, or when the program is interrupted.
class ScratchFolder {
 public:
  // Under $TMPDIR, unless `parent` is given. Only its owner may enter it. Throws GraderError.
  explicit ScratchFolder(const std::filesystem::path& parent = {});
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

// $TMPDIR, or /tmp.
std::filesystem::path temporary_folder();

// From now on Ctrl-C, SIGTERM and SIGHUP first end the students' processes and remove the scratch
// folders. Call it before any thread is started.
void clean_up_on_interrupt();

}  // namespace trellis::grader
