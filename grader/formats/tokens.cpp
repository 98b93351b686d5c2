#include "formats/tokens.hpp"

#include <algorithm>
#include <charconv>

#include "formats/unicode.hpp"

namespace trellis::grader {
namespace {

constexpr std::size_t npos = std::string_view::npos;

// The length of the quoted text at the front, or 0.
std::size_t quoted_length(std::string_view text) {
  if (text.size() >= 3 && text[0] == '\'' && text[2] == '\'') return 3;
  for (std::size_t i = 1; text.starts_with('"') && i < text.size(); ++i) {
    if (text[i] != '"') continue;
    if (!text.substr(++i).starts_with('"')) return i;
  }
  return 0;
}

// The length of what may not be cut at the front: quoted text, a set in braces, or one byte.
std::size_t unit_length(std::string_view text, bool keep_braces) {
  if (const std::size_t quoted = quoted_length(text)) return quoted;
  if (text.starts_with("\\|")) return 2;
  const std::size_t close =
      keep_braces && text.starts_with('{') ? text.find_first_of("{}", 1) : npos;
  return close != npos && text[close] == '}' ? close + 1 : 1;
}

bool strip(std::string& text, bool front, std::initializer_list<std::string_view> marks) {
  for (const std::string_view mark : marks) {
    if (front ? !text.starts_with(mark) : !text.ends_with(mark)) continue;
    text = trimmed(front ? text.substr(mark.size()) : text.substr(0, text.size() - mark.size()));
    return true;
  }
  return false;
}

}  // namespace

std::vector<Token> cut(std::string_view line, std::string_view separators, bool keep_braces) {
  std::vector<Token> tokens;
  int column = 0;
  for (std::size_t start = 0, at = 0; at <= line.size();) {
    if (at < line.size() && separators.find(line[at]) == npos) {
      at += unit_length(line.substr(at), keep_braces);
      continue;
    }
    const std::string_view piece = line.substr(start, at - start);
    tokens.push_back({trimmed(piece), column, column + display_width(piece)});
    column = tokens.back().to + 1;
    start = ++at;
  }
  return tokens;
}

Strings items_of(std::string_view text, std::string_view more_separators) {
  Strings items;
  for (const Token& token :
       cut(text, std::string(" \t,;|{}[]()`").append(more_separators), false)) {
    if (!token.text.empty()) items.push_back(token.text);
  }
  return items;
}

bool is_quoted(std::string_view text) {
  return !text.empty() && quoted_length(text) == text.size();
}

std::string unquoted(std::string_view text) {
  if (!is_quoted(text)) return std::string(text);
  std::string inside;
  for (std::size_t i = 1; i + 1 < text.size(); ++i) {
    const std::size_t escape = text[i] == '\\' ? std::string_view("nrt\\").find(text[i + 1]) : npos;
    inside += escape == npos ? text[i] : "\n\r\t\\"[escape];
    if (escape != npos || (text[i] == '"' && text[0] == '"')) ++i;
  }
  return inside;
}

std::string quoted_if_needed(std::string_view text) {
  const auto plain = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_'; };
  if (!text.empty() && std::ranges::all_of(text, plain) && !text.ends_with('F'))
    return std::string(text);
  std::string quoted = "\"";
  for (const char c : text) {
    const std::size_t escape = std::string_view("\n\r\t\\").find(c);
    if (escape != npos) quoted += '\\';
    quoted.append(c == '"' ? 2 : 1, escape == npos ? c : "nrt\\"[escape]);
  }
  return quoted + '"';
}

std::string lower_case(std::string text) {
  for (char& c : text) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return text;
}

bool is_among(std::string_view text, std::initializer_list<std::string_view> choices) {
  return std::ranges::find(choices, text) != choices.end();
}

bool means_nothing(std::string_view text) {
  return is_among(text, {"", "-", "--", "–", "—", "−", "∅", "Ø", "ø", "{}", "{ }", "[]"});
}

bool means_epsilon(std::string_view text) {
  return is_among(lower_case(std::string(text)), {"ε", "ϵ", "eps", "epsilon", "λ", "lambda"});
}

std::optional<int> whole_number(std::string_view text) {
  if (text.ends_with(".0") || text.ends_with(",0")) text.remove_suffix(2);  // as spreadsheets may
  int number = 0;
  const auto [stop, error] = std::from_chars(text.begin(), text.end(), number);
  if (error != std::errc() || stop != text.end() ||
      std::abs(static_cast<long>(number)) > 100'000'000)
    return std::nullopt;
  return number;
}

Marked without_marks(std::string_view label) {
  Marked marked{trimmed(label)};
  for (bool found = true; found;) {
    found = false;
    for (const bool front : {true, false}) {
      const bool both = strip(marked.name, front, {"↔", "<->", "⇄"});
      const bool final = strip(marked.name, front, {"*", "←", "<-"}) ||
                         (!front && strip(marked.name, false, {" F"}));
      const bool start = front && strip(marked.name, true, {"→", "-->", "->", "=>", "⇒", "➔", ">"});
      marked.start = marked.start || start || both;
      marked.final = marked.final || final || both;
      found = found || both || final || start;
    }
  }
  return marked;
}

}  // namespace trellis::grader
