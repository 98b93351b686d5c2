#include "catalogue/search/naive_search/entry.hpp"

#include "catalogue/search/search_cases.hpp"

namespace trellis::grader::naive_search_entry {
namespace {

Data solve(const Input& input) {
  const NaiveRun run = run_of(input);
  return Data::map({{"ends", run.ends}, {"comparisons", static_cast<double>(run.comparisons)}});
}

}  // namespace

Construction construction() {
  return {.id = "naive-search",
          .signature = search_input(),
          .solve = solve,
          .generate = search_case,
          .parts = {&ends_part, &comparisons_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::naive_search_entry
