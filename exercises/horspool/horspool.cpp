#include "horspool.hpp"

std::map<char, int> horspool_shifts([[maybe_unused]] const std::string& pattern) {
  // TODO: Return the shift table. The pattern's last position does not count as an occurrence.
  kit::not_written_yet();
}

kit::SearchRun horspool_search([[maybe_unused]] const std::string& pattern,
                               [[maybe_unused]] const std::string& text) {
  // TODO: Return the windows tried and the ends of the matches. Positions count from 1, so the
  // first window is pattern.size().
  kit::not_written_yet();
}
