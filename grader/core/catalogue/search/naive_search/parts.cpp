#include <algorithm>

#include "catalogue/answers.hpp"
#include "catalogue/search/naive_search/entry.hpp"

namespace trellis::grader::naive_search_entry {
namespace {

constexpr const char* if_endless =
    "The text may be shorter than the pattern. What is text.size() - pattern.size() then?";

Answer right_ends(const Input& input) { return as_matches(run_of(input).ends); }

Answer right_comparisons(const Input& input) { return as_comparisons(run_of(input).comparisons); }

}  // namespace

const Part ends_part{.function = "naive_ends",
                     .title = "the search",
                     .read = read_ends,
                     .expected = right_ends,
                     .judge = same_matches,
                     .if_endless = if_endless};

const Part comparisons_part{.function = "count_comparisons",
                            .title = "comparisons",
                            .read = read_number,
                            .expected = right_comparisons,
                            .judge = same_scalar,
                            .if_endless = if_endless};

Scalar as_comparisons(std::int64_t number) { return {"the number of comparisons", number}; }

NaiveRun run_of(const Input& input) {
  return naive_search(input.word("pattern"), input.word("text"));
}

int windows_in(const Input& input) {
  return std::max(0, length(input.word("text")) - length(input.word("pattern")) + 1);
}

}  // namespace trellis::grader::naive_search_entry
