// Each of the two rules gives a shift below which there can be no match, so the larger is safe too.
// The good-suffix table is built straight from its definition, by trying every shift. That takes
// O(m²) where O(m) is possible, but it can be followed on paper.
#include "trellis/search/boyer_moore.hpp"

#include <algorithm>

namespace trellis {
namespace {

ShiftTable bad_character_table(WordView pattern) {
  const int m = pattern_length(pattern);
  ShiftTable table{.own = {}, .other = m};
  // From left to right, so that the last occurrence is the one that stays.
  for (int i = 0; i < m; ++i) table.own[pattern[i]] = m - 1 - i;
  return table;
}

// Lay the pattern under itself, moved right by `shift`. How many symbols agree, counting from the
// right end of the overlap?
int self_agreement(WordView pattern, int shift) {
  const int m = length(pattern);
  int agree = 0;
  while (agree < m - shift && pattern[m - 1 - agree] == pattern[m - 1 - agree - shift]) ++agree;
  return agree;
}

// The matched text equals the pattern's suffix, so the pattern can stand in for it.
std::vector<int> good_suffix_table(WordView pattern) {
  const int m = pattern_length(pattern);
  std::vector<int> table(m + 1, m);  // a shift by m leaves no overlap, and so always serves
  // Downwards, so that the smallest shift that serves is the one that stays.
  for (int shift = m - 1; shift > 0; --shift) {
    const int agree = self_agreement(pattern, shift);
    // With fewer than `agree` matched, this shift would bring back the very symbol that failed.
    if (agree < m - shift) {
      // With more, it would put a wrong symbol under one that matched.
      table[agree] = shift;
    } else {
      // All of the overlap agrees, and nothing of the pattern lies under what is further left.
      for (int matched = agree; matched <= m; ++matched) table[matched] = shift;
    }
  }
  return table;
}

}  // namespace

int BoyerMoore::shift(int matched, Symbol failing) const {
  const bool is_match = matched + 1 == std::ssize(good_suffix);
  // The table measures from the window's end, and the failure lies `matched` left of that. If the
  // symbol's last occurrence is right of the failure, this is negative and the other rule decides.
  const int by_bad_character = is_match ? 0 : bad_character[failing] - matched;
  return std::max(good_suffix[matched], by_bad_character);
}

BoyerMoore boyer_moore_tables(WordView pattern) {
  return {bad_character_table(pattern), good_suffix_table(pattern)};
}

SearchRun boyer_moore_search(const BoyerMoore& tables, WordView pattern, WordView text) {
  return slide_window(pattern, text, [&](int window, int matched) {
    const Symbol failing = matched < length(pattern) ? text[window - 1 - matched] : other_symbol;
    return tables.shift(matched, failing);
  });
}

}  // namespace trellis
