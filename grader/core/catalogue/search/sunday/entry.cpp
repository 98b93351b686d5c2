#include "catalogue/search/sunday/entry.hpp"

#include "catalogue/search/search_cases.hpp"
#include "catalogue/search/search_parts.hpp"
#include "trellis/search/sunday.hpp"

namespace trellis::grader::sunday_entry {
namespace {

Data solve(const Input& input) {
  const SearchRun run = run_of(input);
  return Data::map({{"shift", shift_data(sunday_shifts(input.word("pattern")))},
                    {"windows", run.windows},
                    {"ends", run.ends}});
}

}  // namespace

Construction construction() {
  return {.id = "sunday",
          .signature = search_input(),
          .solve = solve,
          .generate = search_case,
          .parts = {&shifts_part, &searching_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::sunday_entry
