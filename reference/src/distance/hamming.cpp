// With replacements as the only edit, symbol i of one word can only become symbol i of the other.
// So there is nothing to choose, and no table is needed.
#include "trellis/distance/hamming.hpp"

#include <stdexcept>

namespace trellis {

std::vector<int> differing_positions(WordView a, WordView b) {
  if (a.size() != b.size()) throw std::invalid_argument("the two words must be equally long");
  std::vector<int> positions;
  for (int i = 0; i < length(a); ++i) {
    if (a[i] != b[i]) positions.push_back(i + 1);
  }
  return positions;
}

int hamming_distance(WordView a, WordView b) {
  return static_cast<int>(differing_positions(a, b).size());
}

}  // namespace trellis
