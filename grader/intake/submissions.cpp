#include "intake/submissions.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "formats/unicode.hpp"

namespace trellis::grader {
namespace {

bool holds(const fs::path& folder, const fs::path& path) {
  std::error_code error;
  const fs::path relative = fs::relative(path, folder, error);
  return !relative.empty() && *relative.begin() != "..";
}

std::string what_is_there(const fs::path& folder) {
  Strings names;
  for (const fs::path& entry : folder_entries(folder))
    names.push_back(in_quotes(entry.filename().string()));
  if (names.empty()) return "The submission is empty.";
  constexpr std::size_t most = 8;
  if (names.size() > most) {
    names[most - 1] = fmt::format("and {} more", names.size() - most + 1);
    names.resize(most);
  }
  return "The submission holds " + join(names) + ".";
}

}  // namespace

std::vector<Submission> find_submissions(const fs::path& folder,
                                         const std::vector<fs::path>& not_students) {
  std::vector<Submission> submissions;
  for (const fs::path& entry : folder_entries(folder)) {
    std::error_code error;
    if (!fs::is_directory(entry, error) || entry.filename() == "__MACOSX") continue;
    if (std::ranges::any_of(not_students,
                            [&](const fs::path& path) { return holds(entry, path); })) {
      warn(entry.string() + " holds fixtures or the report, and is not taken for a student");
    } else {
      submissions.push_back({entry.filename(), entry});
    }
  }
  if (submissions.empty()) {
    throw InputError({folder}, "there are no submissions here; give each student a subfolder");
  }
  return submissions;
}

HandedIn read_handed_in(const fs::path& folder, const std::string& file_name) {
  using State = HandedIn::State;
  std::error_code error;
  const fs::file_type type = fs::symlink_status(folder / file_name, error).type();
  try {
    if (type == fs::file_type::not_found) {
      return {State::Missing,
              fmt::format("There is no file {}; hand this task in under just that name. {}",
                          file_name, what_is_there(folder))};
    }
    if (type != fs::file_type::regular && !error) {
      return {State::Unreadable, file_name + " is a link or a folder; hand in the file itself."};
    }
    return {State::Found, read_text(folder / file_name), file_name};
  } catch (const InputError& problem) {
    return {State::Unreadable, fmt::format("{}: {}.", file_name, problem.cause())};
  }
}

std::vector<HandedIn> read_candidates(const fs::path& folder, const std::string& stem,
                                      const Strings& extensions) {
  std::vector<HandedIn> files;
  for (const std::string& extension : extensions) {
    std::error_code error;
    if (fs::exists(fs::symlink_status(folder / (stem + extension), error)))
      files.push_back(read_handed_in(folder, stem + extension));
  }
  if (!files.empty()) return files;
  HandedIn none = read_handed_in(folder, stem + extensions.front());
  if (none.state == HandedIn::State::Missing)
    none.text += " The name may end in " + join(extensions) + ".";
  return {none};
}

}  // namespace trellis::grader
