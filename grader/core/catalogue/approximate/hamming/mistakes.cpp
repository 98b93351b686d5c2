#include <algorithm>

#include "catalogue/approximate/distance_parts.hpp"
#include "catalogue/approximate/hamming/entry.hpp"

namespace trellis::grader::hamming_entry {
namespace {

std::vector<int> but_the_last(const Input& input) {
  std::vector<int> positions = positions_of(input);
  std::erase(positions, length(input.word("a")));
  return positions;
}

Answer from_zero(const Input& input) {
  std::vector<int> positions = positions_of(input);
  for (int& position : positions) --position;
  return positions_list(positions);
}

Answer positions_but_the_last(const Input& input) { return positions_list(but_the_last(input)); }

Answer distance_but_the_last(const Input& input) {
  return as_distance(static_cast<int>(but_the_last(input).size()));
}

Answer equal_symbols(const Input& input) {
  return as_distance(length(input.word("a")) - static_cast<int>(positions_of(input).size()));
}

Answer runs_of_differences(const Input& input) {
  const std::vector<int> positions = positions_of(input);
  int runs = 0;
  for (const int position : positions) {
    if (!std::ranges::binary_search(positions, position - 1)) ++runs;
  }
  return as_distance(runs);
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"zero-based-positions",
       "reporting indices that count from 0",
       "The first symbol is at position 1.",
       {{&positions_part, from_zero}},
       Mistake::Kind::Convention},
      {"last-symbol-skipped",
       "not comparing the last symbols",
       "Two words may differ in nothing else.",
       {{&positions_part, positions_but_the_last}, {&distance_part, distance_but_the_last}}},
      {"counts-equal-symbols",
       "counting the positions at which the words agree",
       "A word is at distance 0 from itself.",
       {{&distance_part, equal_symbols}}},
      {"runs-counted-once",
       "counting neighbouring differences as one",
       "A replacement changes a single symbol.",
       {{&distance_part, runs_of_differences}}},
  };
}

}  // namespace trellis::grader::hamming_entry
