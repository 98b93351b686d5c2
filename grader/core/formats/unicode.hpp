#pragma once

#include <string>
#include <string_view>

#include "formats/error.hpp"
#include "trellis/word.hpp"

namespace trellis::grader {

// A file's bytes as UTF-8 with \n line ends and no byte-order mark. Reads UTF-8 and UTF-16, and
// takes what is neither for Windows-1252. Throws InputError on a file that is not text.
std::string decode_text(std::string bytes, const std::string& file);

// The symbols of UTF-8 text, after NFC. Throws InputError on other bytes.
Word to_word(std::string_view text, const Place& place);

std::string to_utf8(WordView word);

// Valid UTF-8 that a terminal or page shows as it is: control characters, direction marks and
// invalid bytes become escapes such as \x1b. Newlines and tabs stay only if `keep_lines`.
std::string printable(std::string_view bytes, bool keep_lines = false);

// The columns that printable text takes on a terminal.
int display_width(std::string_view text);

// `text`, or its first `max_bytes` or so and an ellipsis. No character is cut in two.
std::string shortened(std::string_view text, std::size_t max_bytes);

}  // namespace trellis::grader
