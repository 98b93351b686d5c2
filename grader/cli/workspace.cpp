#include "cli/workspace.hpp"

#include <fmt/core.h>

namespace trellis::grader {

std::vector<Work> find_work(const fs::path& path) {
  std::error_code error;
  const bool is_folder = fs::is_directory(path, error);
  if (!is_folder && !fs::exists(path, error)) {
    throw InputError({path}, "there is no such file or folder; make one with: trellis start ID");
  }
  std::vector<fs::path> folders = is_folder ? folder_entries(path) : std::vector<fs::path>{};
  if (is_folder) folders.insert(folders.begin(), path);

  std::vector<Work> found;
  for (const Construction& construction : catalogue()) {
    const std::string name = construction.id + ".cpp";
    if (!is_folder && path.filename() == name) found.push_back({&construction, path});
    for (const fs::path& folder : folders) {
      if (fs::is_regular_file(folder / name, error)) {
        found.push_back({&construction, (folder / name).lexically_normal()});
      }
    }
  }
  if (found.empty()) {
    throw InputError({path},
                     fmt::format("no exercise is here; a file is named for its exercise, such as "
                                 "{0}.cpp, and 'trellis start {0}' writes one",
                                 catalogue().front().id));
  }
  return found;
}

std::string stamp_of(const Work& work) {
  std::string stamp;
  for (const fs::path& file : {work.file, work.cases_file()}) {
    std::error_code missing;
    stamp += fmt::format("{} {} {}\n", file.string(), fs::file_size(file, missing),
                         fs::last_write_time(file, missing).time_since_epoch().count());
  }
  return stamp;
}

}  // namespace trellis::grader
