#include "catalogue/approximate/hamming_nfa/entry.hpp"

#include "catalogue/approximate/trellis_cases.hpp"
#include "catalogue/approximate/trellis_parts.hpp"

namespace trellis::grader::hamming_nfa_entry {
namespace {

Data solve(const Input& input) {
  Data data = trellis_data(trellis_for(input, hamming_trellis));
  write_value(numbered(trellis_for(input, improved_hamming_trellis).nfa), "improved", data);
  return with_distances(std::move(data), trellis_matches(input, hamming_trellis));
}

}  // namespace

Construction construction() {
  return {.id = "hamming-nfa",
          .signature = trellis_input(),
          .solve = solve,
          .generate = trellis_case,
          .parts = {&nfa_part, &improved_part, &searching_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::hamming_nfa_entry
