#include <fmt/format.h>

#include "catalogue/search/boyer_moore/entry.hpp"
#include "catalogue/search/search_steps.hpp"

namespace trellis::grader::boyer_moore_entry {

Derivation derivation(const Input& input) {
  const Word& pattern = input.word("pattern");
  const BoyerMoore tables = boyer_moore_tables(pattern);
  const auto why = [&](int window, int matched, Figure& table) {
    const int good = tables.good_suffix[matched];
    if (matched == length(pattern))
      return fmt::format("The good suffix moves the window by {}.", good);
    const Symbol symbol = failing_symbol(pattern, input.word("text"), window, matched);
    table = with_cell_marked(table, symbol_text(symbol), 0);
    return fmt::format(
        "The good suffix allows {}, and the bad character {} − {}, so the window moves by {}.",
        good, tables.bad_character[symbol], matched, tables.shift(matched, symbol));
  };
  return sliding_steps(
      {&bad_character_part, &good_suffix_part}, searching_part, input, run_of(input),
      "The first table has, for each symbol, how many symbols follow its last occurrence. The "
      "second has the least shift after which the pattern still agrees with the matched symbols, "
      "and has another symbol under the one that failed.",
      why);
}

}  // namespace trellis::grader::boyer_moore_entry
