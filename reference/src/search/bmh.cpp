#include "trellis/search/bmh.hpp"

namespace trellis {
namespace {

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
  BmhTable table{.own = {}, .other = shifts_for(other_symbol, pattern)};
  for (const Symbol symbol : alphabet_of(pattern)) table.own[symbol] = shifts_for(symbol, pattern);
  return table;
}

SearchRun bmh_search(WordView pattern, WordView text) {
  const BmhTable shifts = bmh_shifts(pattern);
  return slide_window(pattern, text, [&](int window, int matched) {
    return matched == length(pattern) ? 1 : shifts[text[window - 1 - matched]][matched];
  });
}

}  // namespace trellis
