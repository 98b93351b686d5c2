// Levenshtein's table with 64 cells to a machine word (Myers, 1999). Neighbouring cells differ by
// -1, 0 or 1, so a column is two bit vectors. One char is one symbol. O(⌈m/64⌉·n).
#pragma once

#include <string_view>
#include <utility>
#include <vector>

namespace trellis::tuned {

std::size_t levenshtein_distance(std::string_view a, std::string_view b);

// Each position of `text`, from 1 on, at which a factor ends that is at most `k` edits from
// `pattern`, with the least such distance.
std::vector<std::pair<std::size_t, int>> levenshtein_matches(std::string_view pattern, int k,
                                                             std::string_view text);

}  // namespace trellis::tuned
