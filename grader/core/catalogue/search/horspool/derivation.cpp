#include <fmt/format.h>

#include "catalogue/search/horspool/entry.hpp"
#include "catalogue/search/search_steps.hpp"
#include "trellis/search/horspool.hpp"

namespace trellis::grader::horspool_entry {

Derivation derivation(const Input& input) {
  const ShiftTable shifts = horspool_shifts(input.word("pattern"));
  const auto why = [&](int window, int /*matched*/, Figure& table) {
    const Symbol symbol = input.word("text")[window - 1];
    table = with_cell_marked(table, symbol_text(symbol), 0);
    return fmt::format("Under the window's end lies {}, so it moves by {}.", symbol_text(symbol),
                       shifts[symbol]);
  };
  return sliding_steps(
      {&shifts_part}, searching_part, input, run_of(input),
      "A symbol's shift is the distance from its last occurrence to the pattern's end, the last "
      "position left out. A symbol with no such occurrence shifts by the pattern's length.",
      why);
}

}  // namespace trellis::grader::horspool_entry
