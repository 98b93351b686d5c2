#include "catalogue/search/boyer_moore/entry.hpp"

#include "catalogue/search/search_cases.hpp"
#include "catalogue/search/search_parts.hpp"

namespace trellis::grader::boyer_moore_entry {
namespace {

Data solve(const Input& input) {
  const BoyerMoore tables = boyer_moore_tables(input.word("pattern"));
  const SearchRun run = run_of(input);
  return Data::map({{"bad_character", shift_data(tables.bad_character)},
                    {"good_suffix", tables.good_suffix},
                    {"windows", run.windows},
                    {"ends", run.ends}});
}

}  // namespace

Construction construction() {
  return {.id = "boyer-moore",
          .signature = search_input(),
          .solve = solve,
          .generate = search_case,
          .parts = {&bad_character_part, &good_suffix_part, &searching_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::boyer_moore_entry
