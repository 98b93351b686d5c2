// The Hamming or R-distance: the number of positions at which two equally long words differ. O(n).
#pragma once

#include <vector>
#include "trellis/word.hpp"

namespace trellis {

// Counted from 1. Both functions throw std::invalid_argument if the lengths differ.
std::vector<int> differing_positions(WordView a, WordView b);

int hamming_distance(WordView a, WordView b);

}  // namespace trellis
