// The search of Boyer and Moore (1977). A failed window tells two things: which symbol failed, and
// which suffix matched before it. Each rules some shifts out, and the window moves by the larger of
// what they allow. O(mn) at worst, about n/m windows on a large alphabet.
#pragma once

#include "trellis/search/window.hpp"

namespace trellis {

struct BoyerMoore {
  // How many symbols follow a symbol's last occurrence; m for the others.
  ShiftTable bad_character;
  // Entry j, for j = 0 .. m: the least shift after which the pattern agrees with the j matched
  // symbols, and does not bring the same symbol under the one that failed (the strong rule).
  std::vector<int> good_suffix;

  // When `failing` stops the comparison after `matched` symbols. After a match it is not looked at.
  [[nodiscard]] int shift(int matched, Symbol failing) const;
};

// O(m²). Throws std::invalid_argument on an empty pattern.
BoyerMoore boyer_moore_tables(WordView pattern);

SearchRun boyer_moore_search(const BoyerMoore& tables, WordView pattern, WordView text);

}  // namespace trellis
