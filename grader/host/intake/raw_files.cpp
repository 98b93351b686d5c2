#include "intake/raw_files.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <fstream>
#include <utility>
#include "formats/answer_sheet.hpp"
#include "formats/office/office.hpp"
#include "formats/sheet_formats.hpp"
#include "formats/tokens.hpp"
#include "formats/unicode.hpp"
#include "project/samples_source.hpp"
#include "system/archive.hpp"
#include "system/bytes.hpp"
#include "system/documents.hpp"

namespace trellis::grader {
namespace {

ArchiveLimits limits_for(std::size_t students) {
  return {students * limit(Limit::ArchiveEntries), students * limit_in_bytes(Limit::ArchiveSize)};
}

// The sample tests that are handed out, and what CMake and an IDE make of them. A folder may be
// named for a student, as j.samples is, so few endings count there.
bool is_of_the_project(const std::string& name, bool is_folder) {
  const auto is_of_samples = [&](const char* ending) {
    return name.ends_with(std::string(samples_ending) + ending);
  };
  const std::string ending = fs::path(name).extension();
  if (is_folder) {
    return is_of_samples(".dir") || is_of_samples(".build") || name.starts_with("cmake-build-") ||
           is_among(ending, {".dsym", ".xcodeproj"}) ||
           is_among(name, {"cmakefiles", "cmakescripts", "xcbuilddata", "all_build", "zero_check"});
  }
  return is_of_samples("") || is_of_samples(".cpp") ||
         is_among(name, {"cmakecache.txt", "ctestcostdata.txt", "ctestcheckpoint.txt",
                         "lasttest.log", "lasttestsfailed.log", "lasttestsdisabled.log",
                         "vsinheritenvironments.txt", "dartconfiguration.tcl",
                         "compile_commands.json", "cmakesettings.json", "cmakepresets.json"}) ||
         is_among(ending, {".cmake", ".ninja", ".o", ".obj", ".gch", ".exe", ".pdb", ".ilk", ".sln",
                           ".slnx", ".vcxproj", ".filters"});
}

bool is_litter(const std::string& step, bool is_folder) {
  const std::string name = lower_case(step);
  return name.starts_with('.') || name.starts_with("~$") || name.ends_with('~') ||
         (name.starts_with('#') && name.ends_with('#')) ||
         is_among(name, {"__macosx", "thumbs.db", "desktop.ini", "node_modules"}) ||
         is_among(fs::path(name).extension().string(), {".swp", ".bak", ".orig"}) ||
         is_of_the_project(name, is_folder);
}

RawFile from_entry(const ArchiveEntry& entry) {
  RawFile file;
  for (const fs::path& step : fs::path(entry.path).relative_path()) {
    if (step == "..") file.problem = "its name climbs out of the archive";
    if (step != "." && !step.empty())
      file.path += (file.path.empty() ? "" : "/") + (step == ".." ? "(up)" : step.string());
  }
  if (entry.kind == ArchiveEntry::Kind::Folder) file.path += '/';
  if (entry.kind == ArchiveEntry::Kind::Other)
    file.problem = "it is a link or a folder; hand in the file itself";
  try {
    if (file.is_work() && file.problem.empty()) file.bytes = entry.read(Limit::ArchiveSize);
  } catch (const InputError& error) {
    file.problem = error.cause();
  }
  return file;
}

void add_folder(const fs::path& folder, const std::string& prefix, int depth, RawFiles& files) {
  std::error_code error;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    if (std::ssize(files) > limit(Limit::ArchiveEntries) && depth > 1)
      return files.push_back(
          {prefix,
           {},
           {},
           past_limit(Limit::ArchiveEntries,
                      "the submission has too many files, and the rest are not read")});
    std::error_code ignored;
    const fs::file_type type = entry->symlink_status(ignored).type();
    RawFile file{prefix + entry->path().filename().string(), entry->path()};
    if (type == fs::file_type::directory) file.path += '/';
    if (type != fs::file_type::directory && type != fs::file_type::regular)
      file.problem = "it is a link or a folder; hand in the file itself";
    files.push_back(file);
    if (type == fs::file_type::directory && depth > 1 && litter_in(file.path).empty())
      add_folder(entry->path(), file.path, depth - 1, files);
  }
  if (error)
    files.push_back(
        {prefix.empty() ? "/" : prefix, {}, {}, "the folder cannot be read: " + error.message()});
}

RawFiles in_order(RawFiles files) {
  std::stable_sort(files.begin(), files.end(),
                   [](const RawFile& a, const RawFile& b) { return natural_less(a.path, b.path); });
  return files;
}

bool may_be_archive(const RawFile& file) {
  if (!file.is_work() || !file.problem.empty()) return false;
  if (is_archive(file.path) && !is_handin(file.path)) return true;
  // These formats are zip files within.
  if (sheet_format_of(file.path, "").is_zipped || !why_not_read(file.path).empty()) return false;
  if (file.on_disk.empty()) return begins_as_archive(file.bytes);
  std::string start(512, ' ');
  std::ifstream(file.on_disk, std::ios::binary).read(start.data(), std::ssize(start));
  return begins_as_archive(start);
}

void add_unpacked(RawFile file, int depth, ArchiveLimits& left, RawFiles& files) {
  if (!may_be_archive(file)) return files.push_back(std::move(file));
  try {
    if (depth == limit(Limit::ArchiveDepth))
      throw InputError(past_limit(Limit::ArchiveDepth,
                                  fmt::format("archives are nested more than {} deep", depth)));
    RawFiles inside;
    read_archive(file.content(), file.path, left,
                 [&](const ArchiveEntry& entry) { inside.push_back(from_entry(entry)); });
    if (!is_archive(file.path) && std::ranges::any_of(inside, is_office_text, &RawFile::path))
      return files.push_back(std::move(file));
    for (RawFile& each : inside) {
      each.path.insert(0, file.path + '/');
      each.upload = file.upload;
      add_unpacked(std::move(each), depth + 1, left, files);
    }
  } catch (const InputError& error) {
    file.problem = error.cause();
    file.is_bad_archive = true;
    files.push_back(std::move(file));
  }
}

}  // namespace

bool RawFile::is_work() const { return !path.ends_with('/') && litter_in(path).empty(); }

std::string RawFile::content(Limit size) const {
  if (!problem.empty() && !is_bad_archive) throw InputError({path}, problem);
  if (!on_disk.empty()) return read_bytes(on_disk, size);
  require_size(bytes.size(), size, path);
  return bytes;
}

Decoded RawFile::document() const {
  if (!problem.empty()) throw InputError({path}, problem);
  return document_in(content(size_limit_for(path)), name());
}

std::string litter_in(const std::string& path) {
  for (std::size_t at = 0, end = 0; at < path.size(); at = end + 1) {
    end = std::min(path.find('/', at), path.size());
    if (is_litter(path.substr(at, end - at), end < path.size())) return path.substr(0, end + 1);
  }
  return "";
}

bool is_source(const fs::path& name) {
  return is_among(lower_case(name.extension()), {".cpp", ".cc", ".cxx", ".c++", ".c"});
}

bool is_header(const fs::path& name) {
  return is_among(lower_case(name.extension()),
                  {".h", ".hpp", ".hh", ".hxx", ".inc", ".ipp", ".tpp"});
}

bool has_sheet_ending(const fs::path& name) {
  return std::ranges::count(sheet_extensions(), lower_case(name.extension())) > 0;
}

RawFiles files_in_folder(const fs::path& folder, int depth) {
  RawFiles files;
  add_folder(folder, "", depth, files);
  return in_order(std::move(files));
}

RawFiles files_in_download(const fs::path& archive, const fs::path& spool) {
  RawFiles files;
  ArchiveLimits left = limits_for(64);
  read_archive(archive, left, [&](const ArchiveEntry& entry) {
    RawFile& file = files.emplace_back(from_entry(entry));
    if (file.bytes.empty()) return;
    file.on_disk = spool / std::to_string(files.size());
    write_file(file.on_disk, std::exchange(file.bytes, {}));
  });
  std::erase_if(files, [](const RawFile& file) { return file.path.empty() || file.path == "/"; });
  return in_order(std::move(files));
}

RawFiles unpacked(const RawFiles& files) {
  RawFiles all;
  ArchiveLimits left = limits_for(1);
  for (const RawFile& file : files) add_unpacked(file, 0, left, all);
  return in_order(std::move(all));
}

}  // namespace trellis::grader
