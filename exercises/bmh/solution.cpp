// After a mismatch, move the window until the text symbol that failed lies under an equal symbol
// of the pattern, or until the pattern has passed it.
#include "bmh.hpp"

namespace {

// SHIFT(symbol, matched). It is 0 where the symbol would match, as the search starts at that place.
int shift_for(const std::string& pattern, char symbol, int matched) {
  const int place = static_cast<int>(pattern.size()) - matched;  // of the comparison, from 1
  int shift = 0;
  while (shift < place && pattern[place - shift - 1] != symbol) ++shift;
  return shift;
}

}  // namespace

std::map<char, std::vector<int>> bmh_shifts(const std::string& pattern) {
  const int length = static_cast<int>(pattern.size());
  std::map<char, std::vector<int>> shifts;
  for (const char symbol : std::set<char>(pattern.begin(), pattern.end())) {
    for (int matched = 0; matched < length; ++matched) {
      shifts[symbol].push_back(shift_for(pattern, symbol, matched));
    }
  }
  return shifts;
}

kit::SearchRun bmh_search(const std::string& pattern, const std::string& text) {
  const std::map<char, std::vector<int>> shifts = bmh_shifts(pattern);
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
    if (matched == length) {
      run.ends.push_back(window);
      window += 1;
    } else {
      const auto row = shifts.find(text[window - matched - 1]);
      window += row == shifts.end() ? length - matched : row->second[matched];
    }
  }
  return run;
}
