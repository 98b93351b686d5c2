#include "catalogue/approximate/levenshtein_nfa/entry.hpp"

#include "catalogue/approximate/trellis_cases.hpp"
#include "catalogue/approximate/trellis_parts.hpp"

namespace trellis::grader::levenshtein_nfa_entry {
namespace {

Data solve(const Input& input) {
  return with_distances(trellis_data(trellis_for(input, levenshtein_trellis)),
                        trellis_matches(input, levenshtein_trellis));
}

}  // namespace

Construction construction() {
  return {.id = "levenshtein-nfa",
          .signature = trellis_input(),
          .solve = solve,
          .generate = trellis_case,
          .parts = {&nfa_part, &searching_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::levenshtein_nfa_entry
