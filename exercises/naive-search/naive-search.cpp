#include "naive-search.hpp"

std::vector<int> naive_ends([[maybe_unused]] const std::string& pattern,
                            [[maybe_unused]] const std::string& text) {
  // Positions count from 1, so the windows run from pattern.size() to text.size(), both included.
  kit::not_written_yet();
}

int count_comparisons([[maybe_unused]] const std::string& pattern,
                      [[maybe_unused]] const std::string& text) {
  // A comparison that finds a difference counts too, and is the last of its window.
  kit::not_written_yet();
}
