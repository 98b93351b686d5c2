#include "marking/code_shape.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "formats/tokens.hpp"
#include "marking/code_tokens.hpp"

namespace trellis::grader {
namespace {

// In tokens. The textbook's loop for a table, or for one search, has fewer.
constexpr std::size_t long_code = 110;

using Pieces = std::multiset<std::string>;

std::size_t tokens_in(const Pieces& pieces) {
  std::size_t count = 0;
  for (const std::string& piece : pieces) count += std::ranges::count(piece, ' ');
  return count;
}

// What a formatter, or a `using`, puts in and takes out. So goes ++, which may stand on either
// side.
Strings without_trimmings(const Strings& tokens) {
  Strings kept;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const auto is_next = [&](std::size_t ahead, const char* text) {
      return i + ahead < tokens.size() && tokens[i + ahead] == text;
    };
    if (is_next(1, ":") && is_next(2, ":") && is_name(tokens[i])) {
      i += 2;
    } else if (is_next(0, "[") && is_next(1, "[") && is_next(3, "]") && is_next(4, "]")) {
      i += 4;
    } else if ((is_next(0, "+") && is_next(1, "+")) ||
               (is_next(1, ":") && is_among(tokens[i], {"public", "private", "protected"}))) {
      ++i;
    } else if (!is_among(tokens[i], {"static", "inline", "const"})) {
      kept.push_back(tokens[i]);
    }
  }
  return kept;
}

// A namespace or a class is looked into, so that its members may stand in any order.
bool opens_a_scope(const Strings& head) {
  return std::ranges::count(head, "(") == 0 && std::ranges::count(head, "=") == 0 &&
         std::ranges::count(head, "enum") == 0 &&
         std::ranges::any_of(head, [](const std::string& token) {
           return is_among(token, {"namespace", "struct", "class"});
         });
}

void add_piece(const Strings& tokens, bool has_body, Pieces& pieces) {
  const bool is_prototype = !has_body && tokens.size() > 1 && tokens[tokens.size() - 2] == ")" &&
                            std::ranges::count(tokens, "=") == 0;
  if (tokens.size() < 2 || tokens[0] == "using" || tokens[1] == "main" || is_prototype) return;
  std::string piece;
  for (const std::string& token : tokens)
    piece += (is_name(token) ? "$" : token[0] == '"' ? "\"" : token == "' '" ? "'" : token) + ' ';
  pieces.insert(piece);
}

Pieces pieces_of(std::string_view code) {
  Pieces pieces;
  Strings piece;
  int depth = 0;
  for (const std::string& token : without_trimmings(code_tokens(code))) {
    if (token == "{" && depth == 0 && opens_a_scope(piece)) {
      piece.clear();
    } else if (token == "{") {
      ++depth;
    } else if (token != "}") {
      piece.push_back(token);
      if (token == ";" && depth == 0) add_piece(std::exchange(piece, {}), false, pieces);
    } else if (depth > 0 && --depth == 0) {
      add_piece(std::exchange(piece, {}), true, pieces);
    }
  }
  return pieces;
}

}  // namespace

CodeShape::CodeShape(std::string_view code, std::string_view starter) {
  const Pieces own = pieces_of(code);
  const Pieces given = pieces_of(starter);
  std::set_difference(own.begin(), own.end(), given.begin(), given.end(),
                      std::inserter(pieces_, pieces_.end()));
}

bool CodeShape::is_long() const { return tokens_in(pieces_) >= long_code; }

bool CodeShape::is_copy_of(const CodeShape& other) const {
  Pieces shared;
  std::set_intersection(pieces_.begin(), pieces_.end(), other.pieces_.begin(), other.pieces_.end(),
                        std::inserter(shared, shared.end()));
  const std::size_t count = tokens_in(shared);
  return count >= long_code &&
         10 * count >= 9 * std::min(tokens_in(pieces_), tokens_in(other.pieces_));
}

std::string CodeShape::text() const { return join(Strings(pieces_.begin(), pieces_.end()), "\n"); }

}  // namespace trellis::grader
