#include "trellis/search/boyer_moore.hpp"

#include <algorithm>

namespace trellis {

int BoyerMoore::shift(int matched, Symbol failing) const {
  const bool is_match = matched + 1 == std::ssize(good_suffix);
  return std::max(good_suffix[matched], is_match ? 0 : bad_character[failing] - matched);
}

BoyerMoore boyer_moore_tables(WordView pattern) {
  const int m = pattern_length(pattern);
  BoyerMoore tables{{.own = {}, .other = m}, std::vector<int>(m + 1, m)};
  for (int i = 0; i < m; ++i) tables.bad_character.own[pattern[i]] = m - 1 - i;

  // Lay the pattern under itself, moved by each shift. The smallest that serves has the last word.
  for (int shift = m - 1; shift > 0; --shift) {
    int agree = 0;
    while (agree < m - shift && pattern[m - 1 - agree] == pattern[m - 1 - agree - shift]) ++agree;
    // If all of the overlap agrees, nothing of the pattern lies under what is further left.
    const int most_matched = agree == m - shift ? m : agree;
    for (int matched = agree; matched <= most_matched; ++matched)
      tables.good_suffix[matched] = shift;
  }
  return tables;
}

SearchRun boyer_moore_search(const BoyerMoore& tables, WordView pattern, WordView text) {
  return slide_window(pattern, text, [&](int window, int matched) {
    return tables.shift(matched,
                        matched < length(pattern) ? text[window - 1 - matched] : other_symbol);
  });
}

}  // namespace trellis
