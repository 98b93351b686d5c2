// A position is the number of text symbols up to and including the one meant, so `ab` in `cab`
// ends at 3. A match is reported by its end, and is never empty.
#pragma once

#include <stdexcept>
#include <vector>
#include "trellis/word.hpp"

namespace trellis {

using Ends = std::vector<int>;  // ascending

struct Match {
  int end = 0;
  Word pattern;
  bool operator==(const Match&) const = default;
  bool operator<(const Match& other) const {
    return end != other.end ? end < other.end : pattern < other.pattern;
  }
};

// The length of `pattern`. Throws std::invalid_argument if it is empty.
inline int pattern_length(WordView pattern) {
  if (pattern.empty()) throw std::invalid_argument("a pattern may not be empty");
  return length(pattern);
}

}  // namespace trellis
