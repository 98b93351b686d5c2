#include "sunday.hpp"

std::map<char, int> sunday_shifts([[maybe_unused]] const std::string& pattern) {
  // Every position of the pattern counts, the last one too, so no shift is 0.
  kit::not_written_yet();
}

kit::SearchRun sunday_search([[maybe_unused]] const std::string& pattern,
                             [[maybe_unused]] const std::string& text) {
  // The shift comes from the symbol after the window. The window text.size() has none.
  kit::not_written_yet();
}
