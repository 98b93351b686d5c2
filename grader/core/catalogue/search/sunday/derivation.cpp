#include <fmt/format.h>

#include "catalogue/search/search_steps.hpp"
#include "catalogue/search/sunday/entry.hpp"
#include "trellis/search/sunday.hpp"

namespace trellis::grader::sunday_entry {

Derivation derivation(const Input& input) {
  const ShiftTable shifts = sunday_shifts(input.word("pattern"));
  return sliding_steps(
      {&shifts_part}, searching_part, input, run_of(input),
      "A symbol's shift is the distance from its last occurrence to just past the pattern's end. A "
      "symbol that does not occur shifts by one more than the pattern's length.",
      [&](int window, int /*matched*/, Figure& table) -> std::string {
        const Symbol symbol = symbol_after(input.word("text"), window);
        if (symbol == other_symbol) return "No symbol follows the window.";
        table = with_cell_marked(table, symbol_text(symbol), 0);
        return fmt::format("After the window comes {}, so it moves by {}.", symbol_text(symbol),
                           shifts[symbol]);
      });
}

}  // namespace trellis::grader::sunday_entry
