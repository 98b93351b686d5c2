#include "sunday.hpp"

std::map<char, int> sunday_shifts([[maybe_unused]] const std::string& pattern) {
  // TODO: Return the shift table. Every position of the pattern counts, the last one too, so no
  // shift is 0.
  kit::not_written_yet();
}

kit::SearchRun sunday_search([[maybe_unused]] const std::string& pattern,
                             [[maybe_unused]] const std::string& text) {
  // TODO: Return the windows tried and the ends of the matches. The shift comes from the symbol
  // after the window. The window text.size() has none.
  kit::not_written_yet();
}
