// The kinds of file in which a written answer may be handed in. A new one is one more row.
#pragma once

#include "formats/data.hpp"

namespace trellis::grader {

// What the questions read an answer from, whichever format it came in.
struct Content {
  enum class Kind {
    Lines,  // of text, with tables and `key: value`
    Yaml,   // a tree
    Jflap,  // XML, which values/jflap.hpp reads
  };
  Kind kind = Kind::Lines;
  std::string text{};
  Data tree{};
};

struct SheetFormat {
  Strings endings;
  // How a file of this format begins, if that tells it whatever its name.
  Strings openings{};
  // Throws InputError.
  Content (*read)(const std::string& text, const std::string& file) = nullptr;
  bool is_spreadsheet = false;
};

// By how the text begins, or else by the file's ending. Any other file is plain text.
const SheetFormat& sheet_format_of(std::string_view file, std::string_view text);
// Those of all formats.
const Strings& sheet_extensions();

}  // namespace trellis::grader
