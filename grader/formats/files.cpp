#include "formats/files.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <memory>

#include "formats/phrases.hpp"
#include "formats/unicode.hpp"

namespace trellis::grader {
namespace {

// Opened with "e" throughout, so that no student's program inherits one.
using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

std::string last_error() { return std::generic_category().message(errno); }

}  // namespace

std::string read_text(const fs::path& file) {
  const File stream(std::fopen(file.c_str(), "rbe"), std::fclose);
  if (!stream) throw InputError({file}, "cannot be read: " + last_error());
  std::string bytes;
  for (std::string block(1U << 14U, '\0'); std::feof(stream.get()) == 0;) {
    bytes.append(block, 0, std::fread(block.data(), 1, block.size(), stream.get()));
    if (std::ferror(stream.get()) != 0) throw InputError({file}, "cannot be read: " + last_error());
    if (bytes.size() > max_text_file_bytes) {
      throw InputError({file}, "the file is larger than 1 MiB, the most that is read");
    }
  }
  return decode_text(std::move(bytes), file);
}

void write_file(const fs::path& file, std::string_view content) {
  std::error_code ignored;  // opening the file fails too, and says why
  fs::create_directories(file.parent_path(), ignored);
  const fs::path draft = file.parent_path() / fmt::format(".draft-{}", gettid());
  const File stream(std::fopen(draft.c_str(), "wbe"), std::fclose);
  if (!stream || std::fwrite(content.data(), 1, content.size(), stream.get()) != content.size() ||
      std::fflush(stream.get()) != 0 || std::rename(draft.c_str(), file.c_str()) != 0) {
    const std::string cause = last_error();
    fs::remove(draft, ignored);
    throw GraderError(fmt::format("{} cannot be written: {}", file.string(), cause));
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
