// What the right-to-left searches share.
#pragma once

#include <map>
#include <vector>

#include "trellis/search/match.hpp"

namespace trellis {

// A row for each symbol of the pattern, and one for all others.
template <class Row>
struct SymbolTable {
  std::map<Symbol, Row> own;
  Row other{};

  const Row& operator[](Symbol symbol) const {
    const auto row = own.find(symbol);
    return row == own.end() ? other : row->second;
  }
};

using ShiftTable = SymbolTable<int>;

struct SearchRun {
  std::vector<int> windows;  // where the pattern's right end stood, one entry for each attempt
  std::vector<int> ends;     // where the matches end, ascending
};

// Slides `pattern` along `text`, comparing each window from right to left. `shift(window, matched)`
// says how far to move, at least 1, when `matched` symbols agreed.
SearchRun slide_window(WordView pattern, WordView text, const auto& shift) {
  const int m = pattern_length(pattern);
  SearchRun run;
  int window = m;
  while (window <= length(text)) {
    run.windows.push_back(window);
    int matched = 0;
    while (matched < m && pattern[m - 1 - matched] == text[window - 1 - matched]) ++matched;
    if (matched == m) run.ends.push_back(window);
    window += shift(window, matched);
  }
  return run;
}

}  // namespace trellis
