// After each attempt, move the window until the text symbol under its end lies under an equal
// symbol of the pattern, or until the pattern has passed it.
#include "horspool.hpp"

std::map<char, int> horspool_shifts(const std::string& pattern) {
  const int length = static_cast<int>(pattern.size());
  // The last position does not count, or its shift would be 0.
  std::map<char, int> shifts{{pattern.back(), length}};
  // Going from left to right, the rightmost occurrence of a symbol has the last word.
  for (int position = 1; position < length; ++position) {
    shifts[pattern[position - 1]] = length - position;
  }
  return shifts;
}

kit::SearchRun horspool_search(const std::string& pattern, const std::string& text) {
  const std::map<char, int> shifts = horspool_shifts(pattern);
  const int length = static_cast<int>(pattern.size());
  const int last_window = static_cast<int>(text.size());

  kit::SearchRun run;
  int window = length;
  while (window <= last_window) {
    run.windows.push_back(window);
    int matched = 0;
    while (matched < length && text[window - matched - 1] == pattern[length - matched - 1]) {
      ++matched;
    }
    if (matched == length) run.ends.push_back(window);

    const auto entry = shifts.find(text[window - 1]);
    window += entry == shifts.end() ? length : entry->second;
  }
  return run;
}
