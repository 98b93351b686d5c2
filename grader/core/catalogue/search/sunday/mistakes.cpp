#include "catalogue/search/search_mistakes.hpp"
#include "catalogue/search/search_parts.hpp"
#include "catalogue/search/sunday/entry.hpp"
#include "trellis/search/sunday.hpp"

namespace trellis::grader::sunday_entry {
namespace {

// A wrong table shows in the search too.
std::vector<Symptom> with_table(ShiftTable (*shifts)(WordView pattern)) {
  const auto shift = [=](WordView pattern, WordView text, int window, int /*matched*/) {
    return shifts(pattern)[symbol_after(text, window)];
  };
  return {
      {&shifts_part, [=](const Input& in) { return symbol_shifts(shifts(in.word("pattern"))); }},
      shifting_by(searching_part, shift)};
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

int by_last_symbol(WordView pattern, WordView text, int window, int /*matched*/) {
  return sunday_shifts(pattern)[text[window - 1]];
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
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
       {shifting_by(searching_part, by_last_symbol)}},
      last_window_skipped(searching_part),
      zero_based_positions(searching_part),
      starts_reported(searching_part),
  };
}

}  // namespace trellis::grader::sunday_entry
