#include "marking/code_tokens.hpp"

#include <algorithm>
#include <set>

#include "formats/tokens.hpp"

namespace trellis::grader {
namespace {

bool is_in_word(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return byte >= 128 || std::isalnum(byte) != 0 || c == '_';
}

// The length of a comment or a directive at the front, or 0.
std::size_t remark_length(std::string_view code) {
  if (code.starts_with("/*")) return std::min(code.find("*/", 2), code.size() - 2) + 2;
  if (!code.starts_with("//") && !code.starts_with('#')) return 0;
  std::size_t end = code.find('\n');
  while (end != npos && code[end - 1] == '\\') end = code.find('\n', end + 1);
  return std::min(end, code.size());
}

std::size_t token_length(std::string_view code) {
  std::size_t end = 1;
  if (code[0] == '"' || code[0] == '\'') {
    while (end < code.size() && code[end] != code[0] && code[end] != '\n')
      end += code[end] == '\\' ? 2 : 1;
    return std::min(end + 1, code.size());
  }
  const bool is_number = code[0] >= '0' && code[0] <= '9';
  while (is_in_word(code[0]) && end < code.size() &&
         (is_in_word(code[end]) || (is_number && code[end] == '\'')))
    ++end;
  return end;
}

}  // namespace

Strings code_tokens(std::string_view code) {
  Strings tokens;
  while (!code.empty()) {
    const std::size_t skipped =
        std::isspace(static_cast<unsigned char>(code[0])) != 0 ? 1 : remark_length(code);
    if (skipped == 0) tokens.emplace_back(code.substr(0, token_length(code)));
    code.remove_prefix(skipped > 0 ? skipped : tokens.back().size());
  }
  return tokens;
}

bool is_name(std::string_view token) {
  static const Strings listed = items_of(
      "and auto bool break case catch char class const constexpr continue decltype default delete "
      "do "
      "double else enum explicit extern false float for friend goto if inline int long mutable "
      "namespace new noexcept not nullptr operator or private protected public return short signed "
      "sizeof static static_cast struct switch template this throw true try typedef typename union "
      "unsigned using virtual void volatile while xor");
  static const std::set<std::string, std::less<>> keywords(listed.begin(), listed.end());
  return !token.empty() && is_in_word(token[0]) && (token[0] < '0' || token[0] > '9') &&
         !keywords.contains(token);
}

}  // namespace trellis::grader
