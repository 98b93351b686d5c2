// A replacement changes one position and moves nothing, so each position at which the words differ
// needs one, and no other position does.
#include "hamming.hpp"

std::vector<int> differing_positions(const std::string& a, const std::string& b) {
  const int length = static_cast<int>(a.size());
  std::vector<int> positions;
  for (int position = 1; position <= length; ++position) {
    if (a[position - 1] != b[position - 1]) positions.push_back(position);
  }
  return positions;
}

int hamming_distance(const std::string& a, const std::string& b) {
  return static_cast<int>(differing_positions(a, b).size());
}
