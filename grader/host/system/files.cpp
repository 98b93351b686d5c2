#include "system/files.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <random>

#include "formats/encoding.hpp"
#include "formats/phrases.hpp"
#include "formats/unicode.hpp"
#include "system/bytes.hpp"

namespace trellis::grader {
namespace {

// Opened with "e" throughout, so that no student's program inherits one.
using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

constexpr std::string_view draft_prefix = ".trellis-draft-";

std::string last_error() { return std::generic_category().message(errno); }

}  // namespace

std::string read_text(const fs::path& file) {
  return decode_text(read_bytes(file, Limit::FileSize), file);
}

void write_file(const fs::path& file, std::string_view content) {
  std::error_code ignored;  // opening the file fails too, and says why
  fs::create_directories(file.parent_path(), ignored);
  static const unsigned machine = std::random_device()();  // several may share the folder
  const fs::path draft =
      file.parent_path() / fmt::format("{}{}-{}", draft_prefix, machine, gettid());
  const File stream(std::fopen(draft.c_str(), "wbe"), std::fclose);
  if (!stream || std::fwrite(content.data(), 1, content.size(), stream.get()) != content.size() ||
      std::fflush(stream.get()) != 0 || std::rename(draft.c_str(), file.c_str()) != 0) {
    const std::string cause = last_error();
    fs::remove(draft, ignored);
    throw GraderError(fmt::format("{} cannot be written: {}", file.string(), cause));
  }
}

void remove_drafts(const fs::path& folder) {
  std::error_code error;
  for (fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied,
                                              error);
       !error && entry != fs::recursive_directory_iterator(); entry.increment(error)) {
    const std::string name = entry->path().filename();
    std::error_code ignored;
    if (name.starts_with(draft_prefix) && entry->is_regular_file(ignored) &&
        name.find_first_not_of("0123456789-", draft_prefix.size()) == npos)
      fs::remove(entry->path(), ignored);
  }
}

void write_named_file(const fs::path& file, std::string_view content) {
  if (std::error_code error;
      fs::exists(file, error) && !fs::is_regular_file(fs::symlink_status(file, error))) {
    throw InputError({file}, "this is no plain file; choose another name");
  }
  prepare_folder(file.has_parent_path() ? file.parent_path() : ".");
  write_file(file, content);
}

std::vector<fs::path> folder_entries(const fs::path& folder) {
  std::vector<fs::path> entries;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    if (!entry->path().filename().string().starts_with('.')) entries.push_back(entry->path());
  }
  if (error) throw InputError({folder}, "this folder cannot be read: " + error.message());
  std::sort(entries.begin(), entries.end(), [](const fs::path& a, const fs::path& b) {
    return natural_less(a.native(), b.native());
  });
  return entries;
}

void prepare_folder(const fs::path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error || access(folder.c_str(), W_OK) != 0) {
    throw InputError({folder}, fmt::format("cannot write here: {}; choose another folder",
                                           error ? error.message() : last_error()));
  }
}

}  // namespace trellis::grader
