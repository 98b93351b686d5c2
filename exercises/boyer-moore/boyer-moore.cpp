#include "boyer-moore.hpp"

std::map<char, int> bad_character_table([[maybe_unused]] const std::string& pattern) {
  // TODO: Return the bad-character table. The pattern's last symbol has the value 0.
  kit::not_written_yet();
}

std::vector<int> good_suffix_table([[maybe_unused]] const std::string& pattern) {
  // TODO: Return the good-suffix table. For each j from 0 to pattern.size(), try the shifts 1, 2,
  // ... until one fits.
  kit::not_written_yet();
}

kit::SearchRun boyer_moore_search([[maybe_unused]] const std::string& pattern,
                                  [[maybe_unused]] const std::string& text) {
  // TODO: Return the windows tried and the ends of the matches. After a mismatch take the larger of
  // the two shifts, and after a match the period.
  kit::not_written_yet();
}
