// Two rules each give a shift that can skip no match: one from the text symbol that failed, and one
// from the symbols that matched before it. The search takes the larger.
#include "boyer-moore.hpp"

namespace {

// Whether the pattern, moved right by `shift`, fits what is known of the text after its last
// `matched` symbols have matched. Index i of the old window then lies over index i - shift.
bool fits(const std::string& pattern, int matched, int shift) {
  const int length = static_cast<int>(pattern.size());
  const int failed = length - matched - 1;  // -1 after a match
  for (int i = std::max(failed + 1, shift); i < length; ++i) {
    if (pattern[i - shift] != pattern[i]) return false;
  }
  // The symbol that has just failed would fail again in the same place.
  return failed < shift || pattern[failed - shift] != pattern[failed];
}

}  // namespace

std::map<char, int> bad_character_table(const std::string& pattern) {
  const int length = static_cast<int>(pattern.size());
  std::map<char, int> bad;
  // Going from left to right, the rightmost occurrence of a symbol has the last word.
  for (int position = 1; position <= length; ++position) {
    bad[pattern[position - 1]] = length - position;
  }
  return bad;
}

// Straight from the definition, in O(m³). A shift by the whole length always fits.
std::vector<int> good_suffix_table(const std::string& pattern) {
  const int length = static_cast<int>(pattern.size());
  std::vector<int> good;
  for (int matched = 0; matched <= length; ++matched) {
    int shift = 1;
    while (!fits(pattern, matched, shift)) ++shift;
    good.push_back(shift);
  }
  return good;
}

kit::SearchRun boyer_moore_search(const std::string& pattern, const std::string& text) {
  const std::map<char, int> bad = bad_character_table(pattern);
  const std::vector<int> good = good_suffix_table(pattern);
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
      window += good[length];
    } else {
      const auto entry = bad.find(text[window - matched - 1]);
      const int from_end = entry == bad.end() ? length : entry->second;
      window += std::max(good[matched], from_end - matched);
    }
  }
  return run;
}
