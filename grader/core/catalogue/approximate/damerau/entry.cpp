#include "catalogue/approximate/damerau/entry.hpp"

#include "catalogue/approximate/distance_cases.hpp"
#include "catalogue/approximate/distance_parts.hpp"
#include "trellis/distance/damerau.hpp"

namespace trellis::grader::damerau_entry {
namespace {

Data solve(const Input& input) {
  const DistanceTable table = filled_table(input, restricted_table);
  return Data::map({{"distance", distance_by(input, damerau_table)},
                    {"restricted", table.back().back()},
                    {"table", table}});
}

}  // namespace

Construction construction() {
  return {.id = "damerau",
          .signature = pair_of({}, {}),
          .solve = solve,
          .generate = generate,
          .parts = {&table_part, &distance_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::damerau_entry
