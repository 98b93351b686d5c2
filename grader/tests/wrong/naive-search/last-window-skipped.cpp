// Never tries the window at the very end of the text when it looks for matches.
#include "naive-search.hpp"

std::vector<int> naive_ends(const std::string& pattern, const std::string& text) {
  int m = pattern.size(), n = text.size();
  std::vector<int> ends;
  for (int i = 0; i + m < n; i++) {
    if (text.compare(i, m, pattern) != 0) continue;
    ends.push_back(i + m);
  }
  return ends;
}

int count_comparisons(const std::string& pattern, const std::string& text) {
  int m = pattern.size(), n = text.size(), count = 0;
  for (int s = 0; s + m <= n; s++) {
    for (int j = 0; j < m; j++) {
      count++;
      if (text[s + j] != pattern[j]) break;
    }
  }
  return count;
}
