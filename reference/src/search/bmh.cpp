// The symbol that failed has to meet an equal one of the pattern, or none at all. The pattern only
// moves to the right, so only what stands left of the failure can come to lie under it. For abcab,
// when a fails against the c, the first a is 2 further left: SHIFT(a, 2) = 2.
#include "trellis/search/bmh.hpp"

namespace trellis {
namespace {

// One row of the table. A failure at `position` comes after the m - position symbols to its right
// have matched, so one pass from the left fills the row from its end.
std::vector<int> shifts_for(Symbol symbol, WordView pattern) {
  const int m = pattern_length(pattern);
  std::vector<int> row(m);
  int nearest = 0;  // the last position of `symbol` so far, counted from 1; 0 is before the pattern
  for (int position = 1; position <= m; ++position) {
    if (pattern[position - 1] == symbol) nearest = position;
    const int matched = m - position;
    row[matched] = position - nearest;  // 0, or would_match, where the symbol itself stands
  }
  return row;
}

}  // namespace

BmhTable bmh_shifts(WordView pattern) {
  // `other_symbol` is in no pattern, so its row is that of every symbol that does not occur.
  BmhTable table{.own = {}, .other = shifts_for(other_symbol, pattern)};
  for (const Symbol symbol : alphabet_of(pattern)) table.own[symbol] = shifts_for(symbol, pattern);
  return table;
}

SearchRun bmh_search(WordView pattern, WordView text) {
  const BmhTable shifts = bmh_shifts(pattern);
  return slide_window(pattern, text, [&](int window, int matched) {
    if (matched == length(pattern)) return 1;  // no symbol failed, so the table has nothing to say
    const Symbol failing = text[window - 1 - matched];
    return shifts[failing][matched];
  });
}

}  // namespace trellis
