#include "feedback/clue.hpp"

#include <fmt/format.h>

#include <array>

namespace trellis::grader {

const char* Clue::kind_name() const {
  static constexpr std::array names{"warning", "sanitizer", "hot-line", "pattern"};
  return names.at(static_cast<std::size_t>(kind));
}

std::string Clue::text() const {
  return line == 0 ? what : fmt::format("{}:{}: {}", file, line, what);
}

Block Clue::block(const std::string& already_said) const {
  if (line == 0) return Paragraph{what, Paragraph::Style::Hint};
  const bool is_news = already_said.find(what) == std::string::npos;
  return Listing{is_news ? text() : fmt::format("{}:{}: it happens here", file, line), quoted,
                 line};
}

}  // namespace trellis::grader
