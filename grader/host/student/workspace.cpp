#include "student/workspace.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>

#include "assignment/custom_folder.hpp"
#include "assignment/handout.hpp"
#include "intake/raw_files.hpp"
#include "system/input_files.hpp"

namespace trellis::grader {

namespace {

void add_if_work(const fs::path& file, std::vector<Work>& found) {
  if (std::error_code error; !fs::is_regular_file(file, error)) return;
  if (Work{nullptr, file}.is_written()) {
    found.push_back({&construction_named(read_yaml(file).at("exercise")), file.lexically_normal()});
  }
  if (std::error_code error;
      file.extension() == ".cpp" &&
      fs::exists(fs::path(file).replace_extension(own_exercise_ending) / recording_name, error))
    return found.push_back({nullptr, file.lexically_normal()});
  for (const Construction& construction : catalogue()) {
    if (construction.has_code() && file.filename() == construction.id + ".cpp")
      found.push_back({&construction, file.lexically_normal()});
  }
}

// The work in this folder that goes by `id`, as its file's name or its exercise's.
std::vector<Work> work_named(const std::string& id, Strings& ids) {
  std::vector<Work> found;
  for (const fs::path& entry : folder_entries(".")) {
    if (std::error_code error; fs::is_directory(entry, error)) ids.push_back(entry.filename());
    add_if_work(entry, found);
  }
  for (const Work& work : found) ids.push_back(work.stem());
  std::erase_if(found,
                [&](const Work& work) { return work.stem() != id && work.exercise_id() != id; });
  return found;
}

std::string advice_on_missing(const std::string& id, Strings names) {
  if (fs::path(id).has_extension()) {
    for (const fs::path& entry : folder_entries(".")) names.push_back(entry.filename());
  }
  const Strings exercises = construction_ids();
  if (std::ranges::count(exercises, id) > 0) return "make it with: trellis start " + id;
  names.insert(names.end(), exercises.begin(), exercises.end());
  const std::string advice = suggestion(id, names);
  return advice.ends_with('?') ? advice : "make one with: trellis start ID";
}

}  // namespace

fs::path Work::stem() const {
  return is_written() ? fs::path(file).replace_extension().replace_extension()
                      : fs::path(file).replace_extension();
}

std::vector<Work> find_work(const fs::path& path) {
  std::error_code error;
  const std::string id = (path.has_filename() ? path : path.parent_path()).string();
  Strings ids;
  // Also if the student has compiled a program of that name.
  if (!fs::is_directory(path, error) && !fs::path(id).has_extension()) {
    if (std::vector<Work> named = work_named(id, ids); !named.empty()) return named;
  }
  if (!fs::exists(path, error))
    throw InputError({path}, "there is no such file or folder; " + advice_on_missing(id, ids));
  std::vector<Work> found;
  if (fs::is_directory(path, error)) {
    for (const fs::path& entry : folder_entries(path)) {
      add_if_work(entry, found);
      // A folder that cannot be read holds nobody's work.
      if (!fs::is_directory(entry, error) || access(entry.c_str(), R_OK) != 0) continue;
      for (const fs::path& inner : folder_entries(entry)) add_if_work(inner, found);
    }
  } else {
    add_if_work(path, found);
    const bool is_sheet = has_sheet_ending(path);
    if (found.empty() && is_sheet)
      add_if_work(fs::path(path).replace_extension(task_file_ending), found);
    if (is_sheet) return found;
    if (const std::string why = why_not_read(path.string()); !why.empty())
      throw InputError({path}, why + ". The endings that are read are " + join(sheet_extensions()));
  }
  std::ranges::stable_sort(found, {}, &Work::construction);
  if (found.empty()) {
    throw InputError({path},
                     "no exercise is here; a file is named for its exercise, such as horspool.cpp, "
                     "and 'trellis start horspool' writes one");
  }
  return found;
}

std::string stamp_of(const Work& work) {
  std::string stamp;
  std::vector<fs::path> files{work.file, work.cases_file()};
  for (const std::string& extension : work.is_written() ? sheet_extensions() : Strings{})
    files.push_back(work.stem() += extension);
  const Strings ids = construction_ids();
  for (const fs::path& file :
       work.is_written() ? std::vector<fs::path>{} : folder_entries(work.folder())) {
    const bool is_own_source =
        is_source(file) && std::ranges::count(ids, file.stem().string()) == 0;
    if (is_header(file) || is_own_source) files.push_back(file);
  }
  for (const fs::path& file : files) {
    std::error_code missing;
    stamp += fmt::format("{} {} {}\n", file.string(), fs::file_size(file, missing),
                         fs::last_write_time(file, missing).time_since_epoch().count());
  }
  return stamp;
}

std::string stamps_in(const fs::path& path) {
  std::string stamps = fs::is_regular_file(path) ? stamp_of({nullptr, path}) : "";
  try {
    for (const Work& work : find_work(path)) stamps += stamp_of(work);
  } catch (const InputError&) {
    return "";  // an editor may take the file away for a moment while it saves
  }
  return stamps;
}

}  // namespace trellis::grader
