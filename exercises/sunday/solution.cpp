// Every later window reaches at least one symbol further, so move until the text symbol right after
// the window lies over an equal symbol of the pattern, or until the pattern has passed it.
#include "sunday.hpp"

std::map<char, int> sunday_shifts(const std::string& pattern) {
  const int length = static_cast<int>(pattern.size());
  std::map<char, int> shifts;
  // Going from left to right, the rightmost occurrence of a symbol has the last word.
  for (int position = 1; position <= length; ++position) {
    shifts[pattern[position - 1]] = length + 1 - position;
  }
  return shifts;
}

kit::SearchRun sunday_search(const std::string& pattern, const std::string& text) {
  const std::map<char, int> shifts = sunday_shifts(pattern);
  const int length = static_cast<int>(pattern.size());
  const int last_window = static_cast<int>(text.size());

  kit::SearchRun run;
  int window = length;
  while (window <= last_window) {
    run.windows.push_back(window);
    if (text.compare(window - length, length, pattern) == 0) run.ends.push_back(window);
    if (window == last_window) break;  // no symbol follows it

    // Indices count from 0, so text[window] is the symbol at position window + 1.
    const auto entry = shifts.find(text[window]);
    window += entry == shifts.end() ? length + 1 : entry->second;
  }
  return run;
}
