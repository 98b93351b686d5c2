// The smallest pieces of what people type: quoted text, lists, and the usual names of things.
#pragma once

#include <optional>

#include "formats/phrases.hpp"

namespace trellis::grader {

struct Token {
  std::string text;
  int from = 0;  // the columns of the screen that it covers, `to` not included
  int to = 0;
};

// Cuts `line` at each of `separators` that is not in quotes, nor, if `keep_braces`, in braces.
// Empty pieces are kept, and spaces around a piece are not.
std::vector<Token> cut(std::string_view line, std::string_view separators, bool keep_braces);

// The items of a list, whichever of spaces, commas, semicolons, bars and brackets part them.
// Quotes stay on.
Strings items_of(std::string_view text, std::string_view more_separators = "");

// Undoes what word processors and web pages put in place of spaces, bars, stars and quotes.
std::string with_plain_characters(std::string line);

// In double quotes, a quote is doubled, \n, \r, \t and \\ are escapes, and so is \u00a0 or the
// like for each character that would be made plain. 'x' is one character.
bool is_quoted(std::string_view text);
std::string unquoted(std::string_view text);
// As it is if it has only letters and digits and could be taken for nothing else; or else quoted.
std::string quoted_if_needed(std::string_view text);

std::string lower_case(std::string text);
bool is_among(std::string_view text, std::initializer_list<std::string_view> choices);
bool means_nothing(std::string_view text);    // -, ∅, {} or blank
bool means_epsilon(std::string_view text);    // ε, eps or λ
bool speaks_of_marks(std::string_view word);  // start, final or the like
std::optional<int> whole_number(std::string_view text);
// "3" for a position that is written with its symbol, as a3 or a₃; any other text as it is.
std::string bare_position(const std::string& text);

// A row's label without the marks around its name.
struct Marked {
  std::string name;
  bool start = false;
  bool final = false;
};
Marked without_marks(std::string_view label);

}  // namespace trellis::grader
