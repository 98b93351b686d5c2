// Something that was observed about a failure, and that may lead to a bug which has no name.
#pragma once

#include "formats/document.hpp"

namespace trellis::grader {

struct Clue {
  enum class Kind { Warning, Sanitizer, HotLine, Pattern };

  Kind kind = Kind::Pattern;
  std::string what;
  // These three are empty unless it is about a line of code.
  std::string file{};
  int line = 0;
  std::string quoted{};  // "12 | the line's text"

  bool operator==(const Clue&) const = default;

  // "hot-line"
  [[nodiscard]] const char* kind_name() const;
  // With its place: "kmp.cpp:12: …"
  [[nodiscard]] std::string text() const;
  // For the feedback. What `already_said` holds is not said again.
  [[nodiscard]] Block block(const std::string& already_said = "") const;
};

using Clues = std::vector<Clue>;

}  // namespace trellis::grader
