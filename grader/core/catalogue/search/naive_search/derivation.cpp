#include <fmt/format.h>

#include "catalogue/derivation.hpp"
#include "catalogue/search/naive_search/entry.hpp"
#include "formats/unicode.hpp"

namespace trellis::grader::naive_search_entry {
namespace {

std::string window_line(const Word& pattern, const Word& text, int start) {
  const NaiveRun run = naive_search(pattern, text.substr(start, pattern.size()));
  Word compared = Word(start, ' ') + pattern.substr(0, static_cast<std::size_t>(run.comparisons));
  compared.resize(text.size(), ' ');
  const std::string outcome = run.ends.empty()
                                  ? "the last fails"
                                  : fmt::format("a match ends at {}", start + length(pattern));
  return fmt::format("{}   {}, {}", printable(to_utf8(compared)), run.comparisons, outcome);
}

}  // namespace

Derivation derivation(const Input& input) {
  const Word& text = input.word("text");
  require_few_steps(text.size());
  Strings lines{printable(to_utf8(text))};
  for (int start = 0; start < windows_in(input); ++start)
    lines.push_back(window_line(input.word("pattern"), text, start));
  return {{"The windows",
           {Paragraph{"Each line has the symbols of the pattern that are compared in one window, "
                      "and their number."},
            listing(lines)},
           {part_figure(ends_part, input), part_figure(comparisons_part, input)},
           {{"", length(input.word("pattern")), length(text), 1}, {comparisons_part.function}}}};
}

}  // namespace trellis::grader::naive_search_entry
