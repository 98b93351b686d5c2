#include "naive-search.hpp"

std::vector<int> naive_ends([[maybe_unused]] const std::string& pattern,
                            [[maybe_unused]] const std::string& text) {
  // TODO: Return the ends of the matches. Positions count from 1, so the windows run from
  // pattern.size() to text.size(), both included.
  kit::not_written_yet();
}

int count_comparisons([[maybe_unused]] const std::string& pattern,
                      [[maybe_unused]] const std::string& text) {
  // TODO: Count the comparisons in all windows. A comparison that finds a difference counts too,
  // and is the last of its window.
  kit::not_written_yet();
}
