#include "catalogue/search/naive_search/entry.hpp"
#include "catalogue/search/search_mistakes.hpp"

namespace trellis::grader::naive_search_entry {
namespace {

// Each window that is no match has just one comparison that fails.
Answer without_mismatches(const Input& input) {
  const NaiveRun run = run_of(input);
  return as_comparisons(run.comparisons - windows_in(input) + std::ssize(run.ends));
}

Answer without_stopping(const Input& input) {
  return as_comparisons(std::int64_t{windows_in(input)} * length(input.word("pattern")));
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      last_window_skipped(ends_part),
      zero_based_positions(ends_part),
      starts_reported(ends_part),
      overlaps_missed(ends_part),
      {"mismatch-not-counted",
       "counting only the comparisons that succeed",
       "To find that two symbols differ takes a comparison too.",
       {{&comparisons_part, without_mismatches}}},
      {"no-early-stop",
       "comparing all of the pattern in every window",
       "After the first difference, the rest of the window cannot change the outcome.",
       {{&comparisons_part, without_stopping}}},
  };
}

}  // namespace trellis::grader::naive_search_entry
