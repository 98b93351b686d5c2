#include "marking/code_lines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "formats/phrases.hpp"
#include "formats/unicode.hpp"

namespace trellis::grader {

std::optional<CodeLine> own_line(std::string_view place, const Source& source) {
  const std::size_t colon = place.find(':');
  if (colon == npos) return std::nullopt;
  const std::string_view path = place.substr(0, colon);
  // The student's files lie in the compiler's own folder, and the library's elsewhere.
  if (path.find("/include/") != npos) return std::nullopt;
  CodeLine line{std::string(path.substr(path.rfind('/') + 1))};
  std::from_chars(place.data() + colon + 1, place.data() + place.size(), line.number);
  if (line.number <= 0 || text_of(source, line.file).empty()) return std::nullopt;
  return line;
}

const std::string& text_of(const Source& source, const std::string& file) {
  static const std::string none;
  if (file == source.file_name) return source.text;
  const auto header = std::ranges::find(source.headers, file, &NamedText::name);
  return header != source.headers.end() ? header->content : none;
}

std::string quoted_line(const Source& source, const CodeLine& line) {
  const Strings lines = lines_of(text_of(source, line.file));
  if (line.number < 1 || line.number > std::ssize(lines)) return "";
  return fmt::format("{} | {}", line.number, shortened(trimmed(lines[line.number - 1]), 160));
}

std::optional<Clue> clue_at(Clue::Kind kind, const Source& source, const CodeLine& line,
                            std::string what) {
  std::string quoted = quoted_line(source, line);
  if (quoted.empty()) return std::nullopt;
  return Clue{kind, std::move(what), line.file, line.number, std::move(quoted)};
}

}  // namespace trellis::grader
