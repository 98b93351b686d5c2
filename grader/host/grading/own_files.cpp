#include "grading/own_files.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/error.hpp"
#include "system/bytes.hpp"

namespace trellis::grader {
namespace {

fs::path free_name_beside(const fs::path& file) {
  for (int number = 1;; ++number) {
    fs::path other = file.parent_path() / fmt::format("{}-yours-{}{}", file.stem().string(), number,
                                                      file.extension().string());
    if (!fs::exists(fs::symlink_status(other))) return other;
  }
}

std::string digest_of_file(const fs::path& file) { return Digest().add(read_bytes(file)).text(); }

}  // namespace

// The digests are there only between two runs, so a run that was cut short has changed nothing.
std::set<std::string> OwnFiles::changed() const {
  std::set<std::string> names;
  if (!fs::exists(folder_ / ".trellis/digests")) return names;
  for (const std::string& line : lines_of(read_bytes(folder_ / ".trellis/digests"))) {
    const std::string name = line.substr(line.find(' ') + 1);
    if (std::error_code error; fs::is_regular_file(folder_ / name, error) &&
                               !line.starts_with(digest_of_file(folder_ / name)))
      names.insert(name);
  }
  return names;
}

std::set<std::string> OwnFiles::listed() const {
  std::set<std::string> names;
  if (!fs::exists(folder_ / ".trellis/files")) return names;
  for (const std::string& name : lines_of(read_bytes(folder_ / ".trellis/files"))) {
    if (!name.empty() && !name.starts_with('/') && ('/' + name).find("/../") == npos)
      names.insert(name);
  }
  return names;
}

void OwnFiles::list(const std::set<std::string>& names) const {
  write_file(folder_ / ".trellis/files", join({names.begin(), names.end()}, "\n"));
}

void OwnFiles::claim(const std::set<std::string>& names, const Strings& inputs,
                     const Observer& observer) const {
  std::set<std::string> own = listed();
  // A report may have been copied without its hidden folder.
  if (own.empty() && fs::exists(folder_ / "results.json") && fs::exists(folder_ / "intake.csv"))
    own = names;
  std::set<std::string> users = changed();
  std::erase_if(users, [&](const std::string& name) { return !own.contains(name); });
  for (const std::string& name : names) {
    if (own.insert(name).second) users.insert(name);
  }
  for (const std::string& name : users) {
    const fs::path file = folder_ / name;
    std::error_code error;
    if (!fs::is_regular_file(file, error)) continue;
    if (std::ranges::any_of(
            inputs, [&](const std::string& input) { return fs::equivalent(input, file, error); }))
      throw InputError({file},
                       "the report has a file of this name; rename yours, or choose another --out");
    const fs::path other = free_name_beside(file);
    fs::rename(file, other, error);
    if (error)
      throw GraderError(fmt::format("{} is in the way, and cannot be renamed: {}", file.string(),
                                    error.message()));
    observer.tell(fmt::format("Your file {} was in the way of the report, and is now {}.",
                              file.string(), other.string()));
  }
  list(own);
  fs::remove(folder_ / ".trellis/digests");
}

void OwnFiles::keep_only(const std::set<std::string>& names) const {
  for (const std::string& name : listed()) {
    if (names.contains(name)) continue;
    // Each folder goes only if that leaves it empty.
    std::error_code error;
    for (fs::path path = name; !path.empty() && fs::remove(folder_ / path, error);)
      path = path.parent_path();
  }
  list(names);
  std::string digests;
  for (const std::string& name : names) {
    if (name.ends_with(".csv") || name.starts_with("files/"))
      digests += fmt::format("{} {}\n", digest_of_file(folder_ / name), name);
  }
  write_file(folder_ / ".trellis/digests", digests);
}

}  // namespace trellis::grader
