#include "catalogue/search/bmh/entry.hpp"
#include "catalogue/search/search_mistakes.hpp"

namespace trellis::grader::bmh_entry {
namespace {

// SHIFT(A, J) for a symbol that is a mismatch there.
using Shift = int (*)(WordView pattern, Symbol symbol, int matched);

enum class Occurrence { Nearest, Leftmost };

// The K that brings this occurrence under the symbol. If the symbol is not in the uncompared part,
// `absent`.
int shift_to(Occurrence occurrence, WordView pattern, Symbol symbol, int matched, int absent) {
  const WordView uncompared = pattern.substr(0, pattern.size() - matched - 1);
  const std::size_t at =
      occurrence == Occurrence::Nearest ? uncompared.rfind(symbol) : uncompared.find(symbol);
  return at == WordView::npos ? absent : static_cast<int>(uncompared.size() - at);
}

int right_shift(WordView pattern, Symbol symbol, int matched) {
  return shift_to(Occurrence::Nearest, pattern, symbol, matched, length(pattern) - matched);
}

int by_leftmost(WordView pattern, Symbol symbol, int matched) {
  return shift_to(Occurrence::Leftmost, pattern, symbol, matched, length(pattern) - matched);
}

int whole_if_absent(WordView pattern, Symbol symbol, int matched) {
  return shift_to(Occurrence::Nearest, pattern, symbol, matched, length(pattern));
}

ShiftRule rule_of(Shift shift) {
  return [=](WordView pattern, WordView text, int window, int matched) {
    return matched == length(pattern) ? 1 : shift(pattern, text[window - 1 - matched], matched);
  };
}

Table table_by(Shift shift, const Input& input) {
  const Word& pattern = input.word("pattern");
  BmhTable shifts = bmh_shifts(pattern);
  for (auto& [symbol, row] : shifts.own) {
    for (int j = 0; j < length(pattern); ++j) {
      if (row[j] != would_match) row[j] = shift(pattern, symbol, j);
    }
  }
  return as_table(input, shifts);
}

// A wrong table shows in the search too.
std::vector<Symptom> with_shift(Shift shift) {
  return {{&shifts_part, [=](const Input& input) { return table_by(shift, input); }},
          shifting_by(searching_part, rule_of(shift))};
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"leftmost-occurrence", "shifting to a symbol's leftmost occurrence",
       "Of several K that fit, a larger one jumps over a window that may match.",
       with_shift(by_leftmost)},
      {"absent-shifts-whole-pattern", "shifting by the whole pattern past an absent symbol",
       "The pattern only has to clear the symbol that failed, and that one lies J places "
       "before the window's end.",
       with_shift(whole_if_absent)},
      last_window_skipped(searching_part),
      overlaps_missed(searching_part, rule_of(right_shift)),
      zero_based_positions(searching_part),
      starts_reported(searching_part),
  };
}

}  // namespace trellis::grader::bmh_entry
