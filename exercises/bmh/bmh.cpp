#include "bmh.hpp"

std::map<char, std::vector<int>> bmh_shifts([[maybe_unused]] const std::string& pattern) {
  // TODO: Return the shift table. It has one row for each of the pattern's symbols, with 0 where
  // the symbol would match.
  kit::not_written_yet();
}

kit::SearchRun bmh_search([[maybe_unused]] const std::string& pattern,
                          [[maybe_unused]] const std::string& text) {
  // TODO: Return the windows tried and the ends of the matches. Positions count from 1, so the
  // first window is pattern.size().
  kit::not_written_yet();
}
