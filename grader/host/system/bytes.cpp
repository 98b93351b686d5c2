#include "system/bytes.hpp"

#include <fmt/format.h>
#include <sodium.h>
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include "formats/error.hpp"

namespace trellis::grader {
namespace {

const unsigned char* raw(std::string_view bytes) {
  return reinterpret_cast<const unsigned char*>(bytes.data());
}

}  // namespace

std::string read_bytes(const fs::path& file, std::optional<Limit> size) {
  const auto unreadable = [&] {
    return InputError({file}, "cannot be read: " + std::generic_category().message(errno));
  };
  // With "e", so that no student's program inherits it.
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream(std::fopen(file.c_str(), "rbe"),
                                                               std::fclose);
  if (!stream) throw unreadable();
  std::string bytes;
  for (std::string block(1U << 14U, '\0'); std::feof(stream.get()) == 0;) {
    bytes.append(block, 0, std::fread(block.data(), 1, block.size(), stream.get()));
    if (std::ferror(stream.get()) != 0) throw unreadable();
    if (size) require_size(bytes.size(), *size, file);
  }
  return bytes;
}

void require_size(std::size_t bytes, Limit size, const std::string& file) {
  if (bytes <= limit_in_bytes(size)) return;
  throw InputError({file},
                   past_limit(size, fmt::format("the file is larger than {} MiB", limit(size))));
}

Digest& Digest::add(std::string_view piece) {
  static const bool ready = sodium_init() >= 0;
  if (!ready) throw GraderError("libsodium cannot start");
  std::array<unsigned char, 16> hash{};
  crypto_generichash(hash.data(), hash.size(), raw(piece), piece.size(), raw(text_), text_.size());
  text_.clear();
  for (const unsigned char byte : hash) text_ += fmt::format("{:02x}", byte);
  return *this;
}

std::string base64(std::string_view bytes) {
  std::string text(sodium_base64_encoded_len(bytes.size(), sodium_base64_VARIANT_ORIGINAL), '\0');
  sodium_bin2base64(text.data(), text.size(), raw(bytes), bytes.size(),
                    sodium_base64_VARIANT_ORIGINAL);
  text.pop_back();
  return text;
}

}  // namespace trellis::grader
