#include "system/data_folder.hpp"

#include "formats/error.hpp"
#include "system/process.hpp"

namespace trellis::grader {

const fs::path& data_folder() {
  static const fs::path folder = [] {
    const fs::path here = own_executable().parent_path();
    for (const fs::path& prefix : {here, here.parent_path()}) {
      if (fs::exists(prefix / "share/trellis/exercises")) return prefix / "share/trellis";
    }
    throw GraderError(
        "share/trellis is not beside the program; run it where it was built or installed");
  }();
  return folder;
}

}  // namespace trellis::grader
