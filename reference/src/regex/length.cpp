#include "trellis/regex/length.hpp"

#include "trellis/regex/syntax.hpp"

namespace trellis {
namespace {

int bracket_pairs(WordView text) {
  int pairs = 0;
  for (std::size_t i = 0; i < text.size(); i += text[i] == '\\' ? 2 : 1)
    pairs += text[i] == '(' ? 1 : 0;
  return pairs;
}

}  // namespace

int written_length(WordView text) {
  return static_cast<int>(parse_regex(text, {.brackets = Regex::max_depth}).size()) +
         2 * bracket_pairs(text);
}

int regex_length(const Regex& regex) {
  return static_cast<int>(regex.size()) + 2 * bracket_pairs(regex_text(regex));
}

}  // namespace trellis
