#include "catalogue/approximate/damerau_nfa/entry.hpp"

#include "catalogue/approximate/trellis_cases.hpp"
#include "catalogue/approximate/trellis_parts.hpp"

namespace trellis::grader::damerau_nfa_entry {
namespace {

Data solve(const Input& input) {
  return with_distances(trellis_data(trellis_for(input, damerau_trellis)),
                        trellis_matches(input, damerau_trellis));
}

}  // namespace

Construction construction() {
  return {.id = "damerau-nfa",
          .signature = trellis_input(),
          .solve = solve,
          .generate = trellis_case,
          .parts = {&nfa_part, &searching_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::damerau_nfa_entry
