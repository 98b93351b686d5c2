#include "marking/code_tokens.hpp"

#include <algorithm>
#include <set>

#include "formats/tokens.hpp"
#include "formats/unicode.hpp"

namespace trellis::grader {
namespace {

bool is_in_word(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return byte >= 128 || std::isalnum(byte) != 0 || c == '_';
}

// The length of a comment at the front, or of a directive if those count; or 0.
std::size_t remark_length(std::string_view code, bool with_directives = true) {
  if (code.starts_with("/*")) return std::min(code.find("*/", 2), code.size() - 2) + 2;
  if (!code.starts_with("//") && !(with_directives && code.starts_with('#'))) return 0;
  std::size_t end = code.find('\n');
  while (end != npos && code[end - 1] == '\\') end = code.find('\n', end + 1);
  return std::min(end, code.size());
}

// The length of a quoted text at the front, or 0.
std::size_t literal_length(std::string_view code) {
  if (const std::size_t open = code.substr(0, 19).find('(');
      code.starts_with("R\"") && open != npos) {
    const std::string closer = ')' + std::string(code.substr(2, open - 2)) + '"';
    const std::size_t end = code.find(closer, open);
    return end == npos ? code.size() : end + closer.size();
  }
  if (code[0] != '"' && code[0] != '\'') return 0;
  std::size_t end = 1;
  while (end < code.size() && code[end] != code[0] && code[end] != '\n')
    end += code[end] == '\\' ? 2 : 1;
  return std::min(end + 1, code.size());
}

std::size_t token_length(std::string_view code) {
  if (const std::size_t quoted = literal_length(code); quoted > 0) return quoted;
  std::size_t end = 1;
  const bool is_number = code[0] >= '0' && code[0] <= '9';
  while (is_in_word(code[0]) && end < code.size() &&
         (is_in_word(code[end]) || (is_number && code[end] == '\'')))
    ++end;
  return end;
}

std::string with_plain_spaces_throughout(std::string text) {
  for (const Symbol space : WordView(U"\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007"
                                     U"\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000"))
    text = replace_all(text, to_utf8({&space, 1}), " ");
  for (const Symbol unseen : WordView(U"\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"))
    text = replace_all(text, to_utf8({&unseen, 1}), "");
  return text;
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

std::string with_plain_spaces(std::string_view code) {
  std::string plain;
  while (!code.empty()) {
    const std::size_t kept = std::max(remark_length(code, false), literal_length(code));
    const std::string_view piece = code.substr(0, kept > 0 ? kept : token_length(code));
    const bool is_ascii = std::ranges::none_of(piece, [](char c) { return (c & 0x80) != 0; });
    plain += kept > 0 || is_ascii ? std::string(piece)
                                  : with_plain_spaces_throughout(std::string(piece));
    code.remove_prefix(piece.size());
  }
  return plain;
}

std::string bare_code(std::string code) {
  for (std::size_t at = 0; at < code.size();) {
    const std::string_view rest = std::string_view(code).substr(at);
    std::size_t blanked = std::max(remark_length(rest), literal_length(rest));
    if (rest.starts_with("[[")) blanked = std::min(rest.find("]]"), rest.size() - 2) + 2;
    for (std::size_t i = at; i < at + blanked; ++i) code[i] = code[i] == '\n' ? '\n' : ' ';
    at += blanked > 0 ? blanked : token_length(rest);
  }
  return code;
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
