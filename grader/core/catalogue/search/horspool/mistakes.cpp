#include "catalogue/search/horspool/entry.hpp"
#include "catalogue/search/search_mistakes.hpp"
#include "catalogue/search/search_parts.hpp"
#include "trellis/search/horspool.hpp"

namespace trellis::grader::horspool_entry {
namespace {

using Shifts = ShiftTable (*)(WordView pattern);

ShiftRule rule_of(Shifts shifts) {
  return [=](WordView pattern, WordView text, int window, int /*matched*/) {
    return shifts(pattern)[text[window - 1]];
  };
}

// A wrong table shows in the search too.
std::vector<Symptom> with_table(Shifts shifts) {
  return {
      {&shifts_part, [=](const Input& in) { return symbol_shifts(shifts(in.word("pattern"))); }},
      shifting_by(searching_part, rule_of(shifts))};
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

// After a match no symbol has failed, and it goes by the one under the window's end.
int by_mismatch(WordView pattern, WordView text, int window, int matched) {
  return horspool_shifts(pattern)[text[window - 1 - matched % length(pattern)]];
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"last-position-in-table", "letting the pattern's last position into the table",
       "That position is at distance 0 from the end. How far would the window move?",
       with_table(with_last_position)},
      {"leftmost-occurrence", "shifting to a symbol's leftmost occurrence",
       "If a symbol occurs twice, the longer shift jumps over a window that may match.",
       with_table(by_leftmost)},
      {"shift-by-mismatch",
       "looking up the symbol that failed to match",
       "The table measures from the window's end, so ask it about the symbol that lies there.",
       {shifting_by(searching_part, by_mismatch)}},
      last_window_skipped(searching_part),
      overlaps_missed(searching_part, rule_of(horspool_shifts)),
      zero_based_positions(searching_part),
      starts_reported(searching_part),
  };
}

}  // namespace trellis::grader::horspool_entry
