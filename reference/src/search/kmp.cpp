#include "trellis/search/kmp.hpp"

namespace trellis {

int kmp_step(WordView pattern, const std::vector<int>& border, int matched, Symbol symbol) {
  const auto extends = [&] { return matched < length(pattern) && pattern[matched] == symbol; };
  while (matched > 0 && !extends()) matched = border[matched - 1];
  return extends() ? matched + 1 : 0;
}

// The pattern is searched for in itself, from its second symbol on.
std::vector<int> borders(WordView pattern) {
  std::vector<int> border(pattern_length(pattern));
  for (int i = 1; i < length(pattern); ++i)
    border[i] = kmp_step(pattern, border, border[i - 1], pattern[i]);
  return border;
}

Ends kmp_search(WordView pattern, WordView text) {
  const std::vector<int> border = borders(pattern);
  Ends ends;
  for (int position = 1, matched = 0; position <= length(text); ++position) {
    matched = kmp_step(pattern, border, matched, text[position - 1]);
    if (matched == length(pattern)) ends.push_back(position);
  }
  return ends;
}

}  // namespace trellis
