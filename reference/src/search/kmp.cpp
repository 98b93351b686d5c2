// The invariant: `matched` is the length of the longest prefix of the pattern that the text so far
// ends with. Any shorter prefix that it ends with is a border of that one, so the pattern alone
// says which they are, and the text is never read again. For abab the table is 0, 0, 1, 2.
#include "trellis/search/kmp.hpp"

namespace trellis {

int kmp_step(WordView pattern, const std::vector<int>& border, int matched, Symbol symbol) {
  // Nothing extends a full match, so that falls back too, and overlapping matches are found.
  const auto extends = [&] { return matched < length(pattern) && pattern[matched] == symbol; };
  // The next shorter border is the longest border's own, so this tries them all, longest first.
  while (matched > 0 && !extends()) matched = border[matched - 1];
  return extends() ? matched + 1 : 0;
}

// The pattern is searched for in itself. Starting at its second symbol keeps the prefixes that are
// found proper. A step looks only at entries before i, which are ready.
std::vector<int> borders(WordView pattern) {
  std::vector<int> border(pattern_length(pattern));
  for (int i = 1; i < length(pattern); ++i)
    border[i] = kmp_step(pattern, border, border[i - 1], pattern[i]);
  return border;
}

Ends kmp_search(WordView pattern, WordView text) {
  const std::vector<int> border = borders(pattern);
  Ends ends;
  int matched = 0;
  for (int position = 1; position <= length(text); ++position) {
    matched = kmp_step(pattern, border, matched, text[position - 1]);
    if (matched == length(pattern)) ends.push_back(position);
  }
  return ends;
}

}  // namespace trellis
