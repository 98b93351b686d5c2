#include "catalogue/approximate/levenshtein/entry.hpp"

#include "catalogue/approximate/distance_cases.hpp"
#include "catalogue/approximate/distance_parts.hpp"

namespace trellis::grader::levenshtein_entry {
namespace {

Data solve(const Input& input) {
  const DistanceTable table = filled_table(input, levenshtein_table);
  Strings script;
  for (const Edit edit : script_of(input)) script.push_back(edit_name(edit));
  return Data::map({{"distance", table.back().back()}, {"table", table}, {"script", script}});
}

}  // namespace

Construction construction() {
  return {.id = "levenshtein",
          .signature = pair_of({}, {}),
          .solve = solve,
          .generate = word_pair_case,
          .parts = {&table_part, &distance_part, &script_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::levenshtein_entry
