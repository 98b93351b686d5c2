#include <fmt/format.h>

#include <algorithm>

#include "catalogue/derivation.hpp"
#include "catalogue/search/kmp/entry.hpp"
#include "trellis/search/kmp.hpp"

namespace trellis::grader::kmp_entry {
namespace {

// "3 → 1 → 0", the lengths that are tried for `symbol`, and what comes of it.
std::string falls_text(const Word& pattern, const std::vector<int>& border, int matched,
                       Symbol symbol) {
  const int result = kmp_step(pattern, border, matched, symbol);
  std::string text = std::to_string(matched);
  while (matched > std::max(result - 1, 0)) {
    matched = border[matched - 1];
    text += fmt::format(" → {}", matched);
  }
  return fmt::format("{}: {} {}, giving {}", symbol_text(symbol), text,
                     result > 0 ? "is extended" : "cannot be extended", result);
}

}  // namespace

Derivation derivation(const Input& input) {
  const Word& pattern = input.word("pattern");
  const Word& text = input.word("text");
  require_few_steps(pattern.size() + text.size());
  const std::vector<int> border = borders(pattern);
  Strings table{"border[0] = 0"};
  for (int i = 1; i < length(pattern); ++i)
    table.push_back(fmt::format("border[{}], on {}", i,
                                falls_text(pattern, border, border[i - 1], pattern[i])));
  Strings search;
  for (int position = 1, matched = 0; position <= length(text); ++position) {
    search.push_back(fmt::format("at {}, on {}", position,
                                 falls_text(pattern, border, matched, text[position - 1])));
    matched = kmp_step(pattern, border, matched, text[position - 1]);
    if (matched == length(pattern)) search.back() += "   a match ends";
  }
  return {{"The borders",
           {Paragraph{"Try to extend the border before by the next symbol. If that fails, fall to "
                      "its own border (→), and try again."},
            listing(table)},
           {part_figure(borders_part, input)},
           {{borders_part.function, 0, length(pattern) - 1, 0}}},
          {"The search",
           {Paragraph{"The same, with the number of the pattern's symbols that match, and the "
                      "symbols of the text."},
            listing(search)},
           {part_figure(ends_part, input)},
           {{"", 1, length(text), 0}}}};
}

}  // namespace trellis::grader::kmp_entry
