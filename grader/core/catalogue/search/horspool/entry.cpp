#include "catalogue/search/horspool/entry.hpp"

#include "catalogue/search/search_cases.hpp"
#include "catalogue/search/search_parts.hpp"
#include "trellis/search/horspool.hpp"

namespace trellis::grader::horspool_entry {
namespace {

Data solve(const Input& input) {
  const SearchRun run = run_of(input);
  return Data::map({{"shift", shift_data(horspool_shifts(input.word("pattern")))},
                    {"windows", run.windows},
                    {"ends", run.ends}});
}

}  // namespace

Construction construction() {
  return {.id = "horspool",
          .signature = search_input(),
          .solve = solve,
          .generate = search_case,
          .parts = {&shifts_part, &searching_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::horspool_entry
