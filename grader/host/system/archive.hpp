// Zip files and tarballs. Nothing here writes an entry under its own name, so none can climb out.
#pragma once

#include <functional>
#include "formats/limits.hpp"
#include "formats/named_text.hpp"
#include "system/files.hpp"

namespace trellis::grader {

// By its ending.
bool is_archive(const fs::path& name);
// By its first 262 bytes. An office file is one too.
bool begins_as_archive(std::string_view bytes);
// The name without an archive's ending.
std::string archive_stem(const fs::path& name);

struct ArchiveEntry {
  enum class Kind { File, Folder, Other };
  std::string path;  // in UTF-8, with / between its steps
  Kind kind = Kind::File;
  // Its content. Throws InputError past that limit, or if it is damaged or encrypted.
  std::function<std::string(Limit size)> read;
};

struct ArchiveLimits {
  std::size_t entries = 0;
  std::size_t bytes = 0;  // unpacked, whether or not an entry is read
};

// These take what they use from `left`. They throw InputError on a broken archive, or when nothing
// is left; the entries before that have been visited.
using VisitEntry = std::function<void(const ArchiveEntry&)>;
void read_archive(const fs::path& file, ArchiveLimits& left, const VisitEntry& visit);
void read_archive(std::string_view bytes, const std::string& name, ArchiveLimits& left,
                  const VisitEntry& visit);

enum class ArchiveFormat { Zip, Tar };
std::string packed(const std::vector<NamedText>& files, ArchiveFormat format);

// The same files, but loose.
void write_files(const fs::path& folder, const std::vector<NamedText>& files);

}  // namespace trellis::grader
