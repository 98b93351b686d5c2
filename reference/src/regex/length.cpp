// Each symbol and each operator is one node of the syntax tree, even a concatenation that is not
// written. Brackets leave no trace in the tree, so they are counted in the text.
#include "trellis/regex/length.hpp"

#include "trellis/regex/syntax.hpp"

namespace trellis {
namespace {

// In a well-formed regex, each opening bracket stands for a pair.
int bracket_pairs(WordView text) {
  int pairs = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\\') {
      ++i;  // the next character is a plain symbol, even if it is a bracket
    } else if (text[i] == '(') {
      ++pairs;
    }
  }
  return pairs;
}

}  // namespace

int written_length(WordView text) {
  const Regex regex = parse_regex(text, {.brackets = Regex::max_depth});
  return static_cast<int>(regex.size()) + 2 * bracket_pairs(text);
}

int regex_length(const Regex& regex) {
  return static_cast<int>(regex.size()) + 2 * bracket_pairs(regex_text(regex));
}

}  // namespace trellis
