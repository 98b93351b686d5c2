// Counts positions from 0, so all windows and ends are one too small.
#include "horspool.hpp"

std::map<char, int> horspool_shifts(const std::string& pattern) {
  int m = pattern.size();
  std::map<char, int> shifts;
  for (char c : pattern) shifts[c] = m;
  for (int i = 0; i < m - 1; i++) shifts[pattern[i]] = m - 1 - i;
  return shifts;
}

kit::SearchRun horspool_search(const std::string& pattern, const std::string& text) {
  int m = pattern.size(), n = text.size();
  auto shifts = horspool_shifts(pattern);
  kit::SearchRun run;
  int end = m;
  while (end <= n) {
    run.windows.push_back(end - 1);
    int j = 0;
    while (j < m && text[end - 1 - j] == pattern[m - 1 - j]) j++;
    if (j == m) run.ends.push_back(end - 1);
    char c = text[end - 1];
    end += shifts.count(c) ? shifts[c] : m;
  }
  return run;
}
