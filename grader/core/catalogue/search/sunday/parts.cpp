#include "catalogue/search/search_parts.hpp"
#include "catalogue/search/sunday/entry.hpp"
#include "trellis/search/sunday.hpp"

namespace trellis::grader::sunday_entry {
namespace {

Answer right_shifts(const Input& input) {
  return symbol_shifts(sunday_shifts(input.word("pattern")));
}

}  // namespace

const Part shifts_part{.function = "sunday_shifts",
                       .title = "the shift table",
                       .uses = {"pattern"},
                       .read = read_symbol_shifts,
                       .expected = right_shifts,
                       .judge = same_table};

const Part searching_part = search_part("sunday_search", sunday_search);

SearchRun run_of(const Input& input) {
  return sunday_search(input.word("pattern"), input.word("text"));
}

Symbol symbol_after(WordView text, int window) {
  return window < length(text) ? text[window] : other_symbol;
}

}  // namespace trellis::grader::sunday_entry
