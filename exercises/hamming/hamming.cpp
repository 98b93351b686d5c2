#include "hamming.hpp"

std::vector<int> differing_positions([[maybe_unused]] const std::string& a,
                                     [[maybe_unused]] const std::string& b) {
  // TODO: Return the positions at which the words differ. Positions count from 1, but the indices
  // of a std::string from 0.
  kit::not_written_yet();
}

int hamming_distance([[maybe_unused]] const std::string& a, [[maybe_unused]] const std::string& b) {
  // TODO: Return the distance. Each position at which the words differ takes one replacement.
  kit::not_written_yet();
}
