#include "trellis/search/sunday.hpp"
#include <fmt/core.h>
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/search/search_cases.hpp"
#include "catalogue/search/search_working.hpp"
#include "paper/line_questions.hpp"
#include "paper/table_question.hpp"

namespace trellis::grader {
namespace {

constexpr const char* cell_name = "the shift for {0}";
using Shifts = ShiftTable (*)(WordView pattern);

SearchRun run_of(const Input& input) {
  return sunday_search(input.word("pattern"), input.word("text"));
}

Symbol after(WordView text, int window) {
  return window < length(text) ? text[window] : other_symbol;
}

Data solve(const Input& input) {
  const SearchRun run = run_of(input);
  return Data::map({{"shift", shift_data(sunday_shifts(input.word("pattern")))},
                    {"windows", run.windows},
                    {"ends", run.ends}});
}

std::vector<Symptom> with_table(Shifts shifts) {
  return {{"sunday_shifts",
           [=](const Input& in) {
             return shift_table(shifts(in.word("pattern")), cell_name, "shift");
           }},
          shifting_by("sunday_search", [=](WordView pattern, WordView text, int window, int) {
            return shifts(pattern)[after(text, window)];
          })};
}

ShiftTable one_short(WordView pattern) {
  ShiftTable shifts = sunday_shifts(pattern);
  --shifts.other;
  for (auto& [symbol, shift] : shifts.own) --shift;
  return shifts;
}

ShiftTable by_leftmost(WordView pattern) {
  ShiftTable shifts = sunday_shifts(pattern);
  for (auto& [symbol, shift] : shifts.own) shift = length(pattern.substr(pattern.find(symbol)));
  return shifts;
}

Paper paper() {
  const auto shift = [](const Input& input, const std::vector<Answer>& tables, int window) {
    return number_at(tables[0], symbol_text(after(input.word("text"), window)));
  };
  return {
      saying(std::string(
                 "Write Sunday's shift for each symbol, and search the text for the pattern. ") +
             how_to_write_a_search),
      {table_question("shift table", "sunday_shifts", 2, {.key = "shift"}),
       search_question("sunday_search", 3, false, shift)},
      [](const Input& in) { return windows_of(as_search(run_of(in))); },
      "windows",
      {5, 7}};
}

Steps steps(const Input& input) {
  const ShiftTable shifts = sunday_shifts(input.word("pattern"));
  return sliding_steps(
      "sunday", input, run_of(input),
      "A symbol's shift is the distance from its last occurrence to just past the pattern's end. A "
      "symbol that does not occur shifts by one more than the pattern's length.",
      [&](int window, int /*matched*/, Figure& table) -> std::string {
        const Symbol symbol = after(input.word("text"), window);
        if (symbol == other_symbol) return "No symbol follows the window.";
        table = with_cell_marked(table, symbol_text(symbol), 0);
        return fmt::format("After the window comes {}, so it moves by {}.", symbol_text(symbol),
                           shifts[symbol]);
      });
}

}  // namespace

Construction sunday_entry() {
  const Part search = search_part("sunday_search", sunday_search);
  const auto by_end = [](WordView pattern, WordView text, int window, int) {
    return sunday_shifts(pattern)[text[window - 1]];
  };
  return {.id = "sunday",
          .signature = search_input(),
          .solve = solve,
          .generate = search_case,
          .parts = {{.function = "sunday_shifts",
                     .title = "the shift table",
                     .uses = {"pattern"},
                     .read = [](const Input&, Reply& reply) -> Answer {
                       return read_shift_table(reply, cell_name, "shift");
                     },
                     .expected = with_table(sunday_shifts)[0].model,
                     .judge = same_table},
                    search},
          .mistakes =
              {
                  {"shifts-one-short", "measuring to the pattern's last position",
                   "The symbol that is looked up lies one past the window, so every shift is one "
                   "longer.",
                   with_table(one_short)},
                  {"leftmost-occurrence", "shifting to a symbol's leftmost occurrence",
                   "If a symbol occurs twice, the longer shift jumps over a window that may match.",
                   with_table(by_leftmost)},
                  {"symbol-under-end",
                   "looking up the symbol under the window's end",
                   "That is Horspool's rule. This table is made for the symbol after the window.",
                   {shifting_by(search.function, by_end)}},
                  last_window_skipped(search),
                  zero_based_positions(search),
                  starts_reported(search),
              },
          .paper = paper(),
          .steps = steps};
}

}  // namespace trellis::grader
