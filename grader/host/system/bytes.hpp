// Files as they are, undecoded, and digests of them.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include "formats/limits.hpp"
#include "system/files.hpp"

namespace trellis::grader {

// Throws InputError, also on a file that is larger than the limit. Only our own have none.
std::string read_bytes(const fs::path& file, std::optional<Limit> size = std::nullopt);

// Throws InputError if a file of so many bytes is past that limit.
void require_size(std::size_t bytes, Limit size, const std::string& file);

// BLAKE2b, as 32 hexadecimal digits. Different lists of pieces have different digests.
class Digest {
 public:
  Digest& add(std::string_view piece);
  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  std::string text_;
};

std::string base64(std::string_view bytes);

}  // namespace trellis::grader
