#include "grading/cache.hpp"

#include "formats/error.hpp"
#include "system/bytes.hpp"

namespace trellis::grader {

void Cache::note(const std::string& key) {
  const std::lock_guard lock(mutex_);
  in_use_.insert(key);
}

std::optional<std::string> Cache::find(const std::string& key) {
  note(key);
  try {
    return read_bytes(folder_ / key);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

void Cache::keep(const std::string& key, std::string_view content) {
  note(key);
  write_file(folder_ / key, content);
}

void Cache::add_all(const Cache& other) {
  std::error_code error;
  if (!fs::is_directory(other.folder_, error) || fs::equivalent(folder_, other.folder_, error))
    return;
  for (const fs::path& file : folder_entries(other.folder_))
    keep(file.filename(), read_bytes(file));
}

void Cache::drop_the_rest() {
  std::error_code error;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder_, error)) {
    if (!in_use_.contains(entry.path().filename())) fs::remove(entry.path(), error);
  }
}

}  // namespace trellis::grader
