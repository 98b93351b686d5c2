#include "system/archive.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/format.h>
#include <array>
#include <clocale>
#include <memory>
#include "formats/encoding.hpp"
#include "formats/tokens.hpp"
#include "formats/unicode.hpp"
#include "system/bytes.hpp"

namespace trellis::grader {
namespace {

using Handle = std::unique_ptr<archive, int (*)(archive*)>;

// libarchive converts names to the locale's encoding, and gives up on those that it cannot.
class Utf8Locale {
 public:
  Utf8Locale() : before_(uselocale(utf8())) {}
  Utf8Locale(const Utf8Locale&) = delete;
  Utf8Locale& operator=(const Utf8Locale&) = delete;
  ~Utf8Locale() { uselocale(before_); }

 private:
  static locale_t utf8() {
    static auto* const locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    return locale;
  }

  locale_t before_;
};

std::size_t ending_length(const fs::path& name) {
  const std::string lower = lower_case(name.filename());
  for (const std::string_view ending :
       {".tar.gz", ".tar.bz2", ".tar.xz", ".tar.zst", ".tgz", ".tar", ".zip", ".7z", ".rar"}) {
    if (lower.ends_with(ending)) return ending.size();
  }
  return 0;
}

// With the built-in filters only: no other program is ever started on a student's file.
Handle new_reader() {
  Handle reader(archive_read_new(), archive_read_free);
  for (const auto support : {archive_read_support_filter_gzip, archive_read_support_filter_bzip2,
                             archive_read_support_filter_xz, archive_read_support_filter_zstd,
                             archive_read_support_format_zip, archive_read_support_format_tar,
                             archive_read_support_format_7zip, archive_read_support_format_rar,
                             archive_read_support_format_rar5}) {
    support(reader.get());
  }
  return reader;
}

std::string cause_in(archive* reader) {
  const char* cause = archive_error_string(reader);
  return cause != nullptr ? cause : "it is damaged";
}

std::string path_of(archive_entry* entry) {
  const char* name = archive_entry_pathname(entry);
  std::string path =
      replace_all(name != nullptr ? name : "(a name that cannot be read)", "\\", "/");
  try {
    return decode_text(path, "");
  } catch (const InputError&) {
    return printable(path);
  }
}

ArchiveEntry::Kind kind_of(archive_entry* entry) {
  if (archive_entry_filetype(entry) == AE_IFDIR) return ArchiveEntry::Kind::Folder;
  const bool is_plain =
      archive_entry_filetype(entry) == AE_IFREG && archive_entry_hardlink(entry) == nullptr;
  return is_plain ? ArchiveEntry::Kind::File : ArchiveEntry::Kind::Other;
}

void visit_entries(archive* reader, bool is_open, const Place& place, ArchiveLimits& left,
                   const VisitEntry& visit) {
  const auto broken = [&] {
    return InputError(place, "this archive cannot be read: " + cause_in(reader));
  };
  if (!is_open) throw broken();
  const ArchiveLimits allowed = left;
  archive_entry* entry = nullptr;
  for (int status = 0; (status = archive_read_next_header(reader, &entry)) != ARCHIVE_EOF;) {
    if (status < ARCHIVE_WARN) throw broken();
    if (left.entries-- == 0) {
      left.entries = 0;
      throw InputError(place,
                       past_limit(Limit::ArchiveEntries,
                                  fmt::format("it has more than {} entries", allowed.entries)));
    }
    std::size_t read_bytes = 0;
    const auto read = [&](Limit most) {
      std::string bytes;
      std::array<char, 1U << 16U> block{};
      for (la_ssize_t size = 0;
           (size = archive_read_data(reader, block.data(), block.size())) != 0;) {
        if (size < 0) throw InputError(place, "it cannot be unpacked: " + cause_in(reader));
        read_bytes = bytes.append(block.data(), size).size();
        require_size(read_bytes, most, place.file);
      }
      return bytes;
    };
    visit({path_of(entry), kind_of(entry), read});
    // Before the next header, since a tarball has to be unpacked to be skipped.
    const std::size_t size =
        std::max<std::size_t>(read_bytes, std::max<la_int64_t>(archive_entry_size(entry), 0));
    if (size > left.bytes) {
      left.bytes = 0;
      throw InputError(
          place, past_limit(Limit::ArchiveSize,
                            fmt::format("it unpacks to more than {} MiB", allowed.bytes >> 20U)));
    }
    left.bytes -= size;
  }
}

}  // namespace

bool is_archive(const fs::path& name) { return ending_length(name) > 0; }

bool begins_as_archive(std::string_view bytes) {
  constexpr std::size_t tar_mark_at = 257;
  for (const char* mark : {"PK\x03\x04", "\x1f\x8b", "BZh91AY", "\xfd\x37zXZ", "\x28\xb5\x2f\xfd",
                           "7z\xbc\xaf", "Rar!\x1a"}) {
    if (bytes.starts_with(mark)) return true;
  }
  return bytes.size() > tar_mark_at && bytes.substr(tar_mark_at).starts_with("ustar") &&
         bytes.find('\0') < tar_mark_at;
}

std::string archive_stem(const fs::path& name) {
  const std::string whole = name.filename();
  return whole.substr(0, whole.size() - ending_length(name));
}

void read_archive(const fs::path& file, ArchiveLimits& left, const VisitEntry& visit) {
  const Utf8Locale locale;
  const Handle reader = new_reader();
  visit_entries(reader.get(),
                archive_read_open_filename(reader.get(), file.c_str(), 1U << 16U) == ARCHIVE_OK,
                {file}, left, visit);
}

void read_archive(std::string_view bytes, const std::string& name, ArchiveLimits& left,
                  const VisitEntry& visit) {
  const Utf8Locale locale;
  const Handle reader = new_reader();
  visit_entries(reader.get(),
                archive_read_open_memory(reader.get(), bytes.data(), bytes.size()) == ARCHIVE_OK,
                {name}, left, visit);
}

std::string packed(const std::vector<NamedText>& files, ArchiveFormat format) {
  const Utf8Locale locale;
  std::string bytes;
  const Handle writer(archive_write_new(), archive_write_free);
  (format == ArchiveFormat::Zip ? archive_write_set_format_zip
                                : archive_write_set_format_pax_restricted)(writer.get());
  archive_write_set_bytes_in_last_block(writer.get(), 1);
  const auto append = [](archive*, void* to, const void* block, std::size_t size) {
    static_cast<std::string*>(to)->append(static_cast<const char*>(block), size);
    return static_cast<la_ssize_t>(size);
  };
  bool is_fine = archive_write_open(writer.get(), &bytes, nullptr, append, nullptr) == ARCHIVE_OK;
  for (const auto& [name, content, is_executable] : files) {
    const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(),
                                                                         archive_entry_free);
    archive_entry_set_pathname(entry.get(), name.c_str());
    archive_entry_set_mode(entry.get(), AE_IFREG | (is_executable ? 0755U : 0644U));
    archive_entry_set_size(entry.get(), std::ssize(content));
    archive_entry_set_mtime(entry.get(), 946'728'000,
                            0);  // any fixed time, for the same bytes each time
    is_fine = is_fine && archive_write_header(writer.get(), entry.get()) >= ARCHIVE_WARN &&
              archive_write_data(writer.get(), content.data(), content.size()) >= 0;
  }
  if (!is_fine || archive_write_close(writer.get()) != ARCHIVE_OK)
    throw GraderError("an archive cannot be written: " + cause_in(writer.get()));
  return bytes;
}

void write_files(const fs::path& folder, const std::vector<NamedText>& files) {
  prepare_folder(folder);
  for (const auto& [name, content, is_executable] : files) {
    write_file(folder / name, content);
    if (is_executable)
      fs::permissions(folder / name,
                      fs::perms::owner_exec | fs::perms::group_exec | fs::perms::others_exec,
                      fs::perm_options::add);
  }
}

}  // namespace trellis::grader
