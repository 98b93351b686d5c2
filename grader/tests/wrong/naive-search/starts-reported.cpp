// Reports the 0-based start of each match in place of its end.
#include "naive-search.hpp"

std::vector<int> naive_ends(const std::string& pattern, const std::string& text) {
  int m = pattern.size(), n = text.size();
  std::vector<int> ends;
  for (int i = 0; i + m <= n; i++) {
    if (text.compare(i, m, pattern) != 0) continue;
    ends.push_back(i);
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
