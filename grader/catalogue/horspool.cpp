#include "trellis/search/horspool.hpp"

#include "catalogue/by_hand.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/search_cases.hpp"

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
                     .call = call_with_pattern,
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
          .paper = horspool_paper(),
          .steps = horspool_steps};
}

}  // namespace trellis::grader
