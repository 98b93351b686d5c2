#include "catalogue/search/kmp/entry.hpp"

#include "catalogue/search/search_cases.hpp"
#include "trellis/search/kmp.hpp"

namespace trellis::grader::kmp_entry {
namespace {

Data solve(const Input& input) {
  return Data::map({{"border", borders(input.word("pattern"))}, {"ends", ends_of(input)}});
}

}  // namespace

Construction construction() {
  return {.id = "kmp",
          .signature = search_input(),
          .solve = solve,
          .generate = generate,
          .parts = {&borders_part, &ends_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation,
          .cost_is_the_lesson = true};
}

}  // namespace trellis::grader::kmp_entry
