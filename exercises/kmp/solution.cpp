// Keeps the length of the longest prefix of the pattern that ends at the current symbol. It grows
// by at most 1 for each symbol and shrinks with each fall back, so the whole search is O(m + n).
#include "kmp.hpp"

namespace {

// How much of the pattern is matched after `symbol`, if `matched` symbols were before it. That must
// be less than the whole pattern. Only the first `matched` entries of `border` are read.
int step(const std::string& pattern, const std::vector<int>& border, int matched, char symbol) {
  while (matched > 0 && pattern[matched] != symbol) matched = border[matched - 1];
  return pattern[matched] == symbol ? matched + 1 : 0;
}

}  // namespace

// This is the search itself, run on the pattern without its first symbol.
std::vector<int> borders(const std::string& pattern) {
  std::vector<int> border(pattern.size(), 0);
  for (std::size_t i = 1; i < pattern.size(); ++i) {
    border[i] = step(pattern, border, border[i - 1], pattern[i]);
  }
  return border;
}

std::vector<int> kmp_ends(const std::string& pattern, const std::string& text) {
  const std::vector<int> border = borders(pattern);
  const int length = static_cast<int>(pattern.size());
  std::vector<int> ends;
  int matched = 0;
  int position = 0;
  for (const char symbol : text) {
    ++position;
    matched = step(pattern, border, matched, symbol);
    if (matched == length) {
      ends.push_back(position);
      matched = border.back();  // the next match may begin inside this one
    }
  }
  return ends;
}
