#include "catalogue/search/bmh/entry.hpp"

#include "catalogue/search/search_cases.hpp"

namespace trellis::grader::bmh_entry {
namespace {

Data row_data(const std::vector<int>& row) {
  Data cells = Data::list();
  for (const int shift : row) cells.push(shift == would_match ? Data() : Data(shift));
  return cells;
}

Data solve(const Input& input) {
  const BmhTable table = bmh_shifts(input.word("pattern"));
  Data shift = Data::map();
  for (const auto& [symbol, row] : table.own) shift.add(symbol_key(symbol), row_data(row));
  shift.add("other", row_data(table.other));
  const SearchRun run = run_of(input);
  return Data::map({{"shift", shift}, {"windows", run.windows}, {"ends", run.ends}});
}

}  // namespace

Construction construction() {
  return {.id = "bmh",
          .signature = search_input(),
          .solve = solve,
          .generate = search_case,
          .parts = {&shifts_part, &searching_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::bmh_entry
