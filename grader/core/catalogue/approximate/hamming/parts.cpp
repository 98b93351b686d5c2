#include "catalogue/answers.hpp"
#include "catalogue/approximate/distance_parts.hpp"
#include "catalogue/approximate/hamming/entry.hpp"
#include "trellis/distance/hamming.hpp"

namespace trellis::grader::hamming_entry {
namespace {

Answer read_differing(const Input& /*input*/, Reply& reply) {
  return positions_list(reply.next<std::vector<int>>());
}

Answer right_positions(const Input& input) { return positions_list(positions_of(input)); }

Answer right_distance(const Input& input) {
  return as_distance(hamming_distance(input.word("a"), input.word("b")));
}

}  // namespace

const Part positions_part{.function = "differing_positions",
                          .title = "they differ at",
                          .read = read_differing,
                          .expected = right_positions,
                          .judge = same_list};

const Part distance_part{.function = "hamming_distance",
                         .title = "the distance",
                         .read = read_number,
                         .expected = right_distance,
                         .judge = same_scalar};

std::vector<int> positions_of(const Input& input) {
  return differing_positions(input.word("a"), input.word("b"));
}

List positions_list(const std::vector<int>& positions) {
  return {.name = "the list of positions", .items = items_from(positions)};
}

}  // namespace trellis::grader::hamming_entry
