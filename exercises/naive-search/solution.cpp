// Tries every window in turn. Both answers follow from one number for each window: how many of the
// pattern's symbols agree with the text before the first difference. O(m · n).
#include "naive-search.hpp"

namespace {

// A window is named by the text position, counted from 1, of the pattern's last symbol.
int agreeing_symbols(const std::string& pattern, const std::string& text, int window) {
  const int length = static_cast<int>(pattern.size());
  int matched = 0;
  while (matched < length && pattern[matched] == text[window - length + matched]) ++matched;
  return matched;
}

}  // namespace

std::vector<int> naive_ends(const std::string& pattern, const std::string& text) {
  const int length = static_cast<int>(pattern.size());
  const int last_window = static_cast<int>(text.size());
  std::vector<int> ends;
  for (int window = length; window <= last_window; ++window) {
    if (agreeing_symbols(pattern, text, window) == length) ends.push_back(window);
  }
  return ends;
}

int count_comparisons(const std::string& pattern, const std::string& text) {
  const int length = static_cast<int>(pattern.size());
  const int last_window = static_cast<int>(text.size());
  int comparisons = 0;
  for (int window = length; window <= last_window; ++window) {
    const int matched = agreeing_symbols(pattern, text, window);
    // Unless all of them agree, it took one more comparison to find the difference.
    comparisons += matched == length ? length : matched + 1;
  }
  return comparisons;
}
