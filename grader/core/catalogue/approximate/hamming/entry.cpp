#include "catalogue/approximate/hamming/entry.hpp"

#include <fmt/format.h>

#include "catalogue/approximate/distance_cases.hpp"
#include "trellis/distance/hamming.hpp"

namespace trellis::grader::hamming_entry {
namespace {

void require_equal_lengths(Input& input) {
  if (input.word("a").size() == input.word("b").size()) return;
  throw Objection{
      "b", fmt::format("a has {} and b has {}; the Hamming distance is for words of one length",
                       counted(input.word("a").size(), "symbol"), input.word("b").size())};
}

Data solve(const Input& input) {
  return Data::map({{"distance", hamming_distance(input.word("a"), input.word("b"))},
                    {"positions", positions_of(input)}});
}

}  // namespace

Input equal_pair(const Word& a, const Word& b) {
  return pair_of(a, b).settled_by(require_equal_lengths).in_step();
}

Construction construction() {
  return {.id = "hamming",
          .signature = equal_pair(),
          .solve = solve,
          .generate = generate,
          .parts = {&positions_part, &distance_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::hamming_entry
