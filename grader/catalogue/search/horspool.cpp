#include "trellis/search/horspool.hpp"

#include <fmt/core.h>
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/search/search_cases.hpp"
#include "catalogue/search/search_working.hpp"
#include "catalogue/working.hpp"
#include "paper/line_questions.hpp"
#include "paper/table_question.hpp"

namespace trellis::grader {
namespace {

constexpr const char* cell_name = "the shift for {0}";
using Shifts = ShiftTable (*)(WordView pattern);

Data solve(const Input& input) {
  const SearchRun run = horspool_search(input.word("pattern"), input.word("text"));
  return Data::map({{"shift", shift_data(horspool_shifts(input.word("pattern")))},
                    {"windows", run.windows},
                    {"ends", run.ends}});
}

Model table_of(Shifts shifts) {
  return
      [=](const Input& in) { return shift_table(shifts(in.word("pattern")), cell_name, "shift"); };
}

ShiftRule rule_of(Shifts shifts) {
  return [=](WordView pattern, WordView text, int window, int /*matched*/) {
    return shifts(pattern)[text[window - 1]];
  };
}

std::vector<Symptom> with_table(Shifts shifts) {
  return {{"horspool_shifts", table_of(shifts)}, shifting_by("horspool_search", rule_of(shifts))};
}

ShiftTable with_last_position(WordView pattern) {
  ShiftTable shifts = horspool_shifts(pattern);
  shifts.own[pattern.back()] = 0;
  return shifts;
}

ShiftTable by_leftmost(WordView pattern) {
  ShiftTable shifts = horspool_shifts(pattern);
  for (int i = length(pattern) - 2; i >= 0; --i) shifts.own[pattern[i]] = length(pattern) - 1 - i;
  return shifts;
}

int by_mismatch(WordView pattern, WordView text, int window, int matched) {
  return horspool_shifts(pattern)[text[window - 1 - matched % length(pattern)]];
}

Paper paper() {
  const auto shift = [](const Input& input, const std::vector<Answer>& tables, int window) {
    return number_at(tables[0], symbol_text(input.word("text")[window - 1]));
  };
  return {
      saying(std::string(
                 "Write Horspool's shift for each symbol, and search the text for the pattern. ") +
             how_to_write_a_search),
      {table_question("shift table", "horspool_shifts", 2, {.key = "shift"}),
       search_question("horspool_search", 3, false, shift)},
      [](const Input& in) {
        return windows_of(as_search(horspool_search(in.word("pattern"), in.word("text"))));
      },
      "windows",
      {5, 7}};
}

Steps steps(const Input& input) {
  const ShiftTable shifts = horspool_shifts(input.word("pattern"));
  return sliding_steps("horspool", input,
                       horspool_search(input.word("pattern"), input.word("text")),
                       "A symbol's shift is the distance from its last occurrence to the pattern's "
                       "end, the last position left "
                       "out. A symbol with no such occurrence shifts by the pattern's length.",
                       [&](int window, int /*matched*/, Figure& table) {
                         const Symbol symbol = input.word("text")[window - 1];
                         table = with_cell_marked(table, symbol_text(symbol), 0);
                         return fmt::format("Under the window's end lies {}, so it moves by {}.",
                                            symbol_text(symbol), shifts[symbol]);
                       });
}

}  // namespace

Construction horspool_entry() {
  const Part search = search_part("horspool_search", horspool_search);
  return {.id = "horspool",
          .signature = search_input(),
          .solve = solve,
          .generate = search_case,
          .parts = {{.function = "horspool_shifts",
                     .title = "the shift table",
                     .uses = {"pattern"},
                     .read = [](const Input&, Reply& reply) -> Answer {
                       return read_shift_table(reply, cell_name, "shift");
                     },
                     .expected = table_of(horspool_shifts),
                     .judge = same_table},
                    search},
          .mistakes =
              {
                  {"last-position-in-table", "letting the pattern's last position into the table",
                   "That position is at distance 0 from the end. How far would the window move?",
                   with_table(with_last_position)},
                  {"leftmost-occurrence", "shifting to a symbol's leftmost occurrence",
                   "If a symbol occurs twice, the longer shift jumps over a window that may match.",
                   with_table(by_leftmost)},
                  {"shift-by-mismatch",
                   "looking up the symbol that failed to match",
                   "The table measures from the window's end, so ask it about the symbol that lies "
                   "there.",
                   {shifting_by(search.function, by_mismatch)}},
                  last_window_skipped(search),
                  overlaps_missed(search.function, rule_of(horspool_shifts)),
                  zero_based_positions(search),
                  starts_reported(search),
              },
          .paper = paper(),
          .steps = steps};
}

}  // namespace trellis::grader
