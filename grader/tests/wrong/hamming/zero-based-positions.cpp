// Counts positions from 0, so each is one too small.
#include "hamming.hpp"

std::vector<int> differing_positions(const std::string& a, const std::string& b) {
  int n = a.size();
  std::vector<int> positions;
  for (int i = 0; i < n; i++) {
    if (a[i] != b[i]) positions.push_back(i);
  }
  return positions;
}

int hamming_distance(const std::string& a, const std::string& b) {
  int n = a.size(), count = 0;
  for (int j = 0; j < n; j++) {
    if (a[j] != b[j]) count++;
  }
  return count;
}
