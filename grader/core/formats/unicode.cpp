#include "formats/unicode.hpp"

#include <fmt/format.h>
#include <iconv.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>

namespace trellis::grader {
namespace {

const utf8proc_uint8_t* bytes_of(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

// Calls visit(code, bytes) for each character, with a negative code for an invalid byte.
void for_each_character(std::string_view text, const auto& visit) {
  while (!text.empty()) {
    utf8proc_int32_t code = 0;
    const auto size = utf8proc_iterate(bytes_of(text), std::ssize(text), &code);
    const std::size_t taken = size > 0 ? size : 1;
    visit(size > 0 ? code : -1, text.substr(0, taken));
    text.remove_prefix(taken);
  }
}

bool is_utf8(std::string_view text) {
  bool valid = true;
  for_each_character(text, [&](int code, std::string_view) { valid = valid && code >= 0; });
  return valid;
}

std::string converted(std::string bytes, const char* encoding, const std::string& file) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw GraderError(fmt::format("this system cannot convert from {}", encoding));
  }
  std::string text(3 * bytes.size(), '\0');
  char* from = bytes.data();
  char* to = text.data();
  std::size_t unread = bytes.size();
  std::size_t room = text.size();
  iconv(converter, &from, &unread, &to, &room);
  iconv_close(converter);
  text.resize(text.size() - room);
  if (unread != 0) {
    const auto line = static_cast<int>(std::ranges::count(text, '\n')) + 1;
    throw InputError({file, line},
                     "these bytes are not text in UTF-8, UTF-16 or Windows-1252; "
                     "save the file as UTF-8");
  }
  return text;
}

const char* utf16_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xff\xfe")) return "UTF-16LE";
  if (bytes.starts_with("\xfe\xff")) return "UTF-16BE";
  // Without a mark, by the zero halves of the ASCII characters that open our kinds of file.
  if (bytes.size() < 4 || bytes.size() % 2 != 0) return nullptr;
  if (bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0) return "UTF-16LE";
  if (bytes[1] != 0 && bytes[0] == 0 && bytes[2] == 0) return "UTF-16BE";
  return nullptr;
}

std::string with_unix_line_ends(std::string_view text) {
  std::string result;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\r' && text.substr(i + 1).starts_with('\n')) continue;
    result += text[i] == '\r' ? '\n' : text[i];
  }
  return result;
}

}  // namespace

std::string decode_text(std::string bytes, const std::string& file) {
  if (const char* encoding = utf16_encoding(bytes)) bytes = converted(bytes, encoding, file);
  if (bytes.find('\0') != std::string::npos) {
    throw InputError({file}, "this is not a text file; save it as plain text");
  }
  if (bytes.starts_with("\xef\xbb\xbf")) bytes.erase(0, 3);
  if (!is_utf8(bytes)) bytes = converted(bytes, "WINDOWS-1252", file);
  if (bytes.ends_with('\x1a')) bytes.pop_back();  // the end-of-file mark of DOS
  return with_unix_line_ends(bytes);
}

Word to_word(std::string_view text, const Place& place) {
  utf8proc_uint8_t* buffer = nullptr;
  const auto size =
      utf8proc_map(bytes_of(text), std::ssize(text), &buffer,
                   static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE));
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(buffer, std::free);
  if (size < 0) throw InputError(place, "this is not valid UTF-8");
  Word word;
  for_each_character({reinterpret_cast<const char*>(buffer), static_cast<std::size_t>(size)},
                     [&](int code, std::string_view) { word += static_cast<Symbol>(code); });
  return word;
}

std::string to_utf8(WordView word) {
  std::string text;
  for (const Symbol symbol : word) {
    std::array<utf8proc_uint8_t, 4> bytes{};
    const auto size = utf8proc_encode_char(static_cast<utf8proc_int32_t>(symbol), bytes.data());
    text.append(bytes.begin(), bytes.begin() + size);
  }
  return text;
}

std::string printable(std::string_view bytes, bool keep_lines) {
  std::string text;
  for_each_character(bytes, [&](int code, std::string_view character) {
    const auto category = code < 0 ? UTF8PROC_CATEGORY_CC : utf8proc_category(code);
    const bool hidden = category == UTF8PROC_CATEGORY_CC || category == UTF8PROC_CATEGORY_CF ||
                        category == UTF8PROC_CATEGORY_ZL || category == UTF8PROC_CATEGORY_ZP;
    if (!hidden || (keep_lines && (code == '\n' || code == '\t'))) {
      text += character;
    } else if (code > 0xff) {
      text += fmt::format("\\u{:04x}", code);
    } else {
      text += fmt::format("\\x{:02x}", code < 0 ? static_cast<unsigned char>(character[0]) : code);
    }
  });
  return text;
}

int display_width(std::string_view text) {
  int width = 0;
  for_each_character(
      text, [&](int code, std::string_view) { width += code < 0 ? 1 : utf8proc_charwidth(code); });
  return width;
}

std::string shortened(std::string_view text, std::size_t max_bytes) {
  if (text.size() <= max_bytes) return std::string(text);
  const auto continues = [&](std::size_t i) { return (bytes_of(text)[i] & 0xc0U) == 0x80U; };
  while (max_bytes > 0 && continues(max_bytes)) --max_bytes;
  return std::string(text.substr(0, max_bytes)) + "…";
}

}  // namespace trellis::grader
