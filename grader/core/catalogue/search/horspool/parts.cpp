#include "catalogue/search/horspool/entry.hpp"
#include "catalogue/search/search_parts.hpp"
#include "trellis/search/horspool.hpp"

namespace trellis::grader::horspool_entry {
namespace {

Answer right_shifts(const Input& input) {
  return symbol_shifts(horspool_shifts(input.word("pattern")));
}

}  // namespace

const Part shifts_part{.function = "horspool_shifts",
                       .title = "the shift table",
                       .uses = {"pattern"},
                       .read = read_symbol_shifts,
                       .expected = right_shifts,
                       .judge = same_table};

const Part searching_part = search_part("horspool_search", horspool_search);

SearchRun run_of(const Input& input) {
  return horspool_search(input.word("pattern"), input.word("text"));
}

}  // namespace trellis::grader::horspool_entry
