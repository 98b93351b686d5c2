#include <fmt/format.h>

#include "catalogue/search/bmh/entry.hpp"
#include "catalogue/search/search_steps.hpp"

namespace trellis::grader::bmh_entry {

Derivation derivation(const Input& input) {
  const BmhTable shifts = bmh_shifts(input.word("pattern"));
  const auto why = [&](int window, int matched, Figure& table) -> std::string {
    if (matched == length(input.word("pattern"))) return "After a match the window moves by 1.";
    const Symbol symbol = input.word("text")[window - 1 - matched];
    table = with_cell_marked(table, symbol_text(symbol), matched);
    return fmt::format("The window moves by SHIFT({}, {}) = {}.", symbol_text(symbol), matched,
                       shifts[symbol][matched]);
  };
  return sliding_steps(
      {&shifts_part}, searching_part, input, run_of(input),
      "SHIFT(A, J) brings the nearest A of the uncompared part under the A that failed after J "
      "matches. If there is none, the pattern moves right past it, by P − J.",
      why);
}

}  // namespace trellis::grader::bmh_entry
