// A failure, made small and written up.
#pragma once

#include "marking/attempt.hpp"

namespace trellis::grader {

// A larger input is neither shrunk nor kept in the results.
inline constexpr int max_example_size = 50'000;

struct Example {
  std::string caption;
  PreparedCase test;
  Outcome outcome;
};

// The case just as it is.
Example as_it_is(const Attempt& attempt);

// The smallest of `failures`, just as it is.
Example smallest_case(const std::vector<const Attempt*>& failures);

// The smallest input found on which the solver fails in the same way as in `failures`, which all
// have one verdict. If `may_reletter`, it has the symbols a, b, … where those fail too.
Example smallest_example(const Part& part, const Solver& solver,
                         std::vector<const Attempt*> failures, bool may_reletter);

// The input, expected beside actual, and why they differ. What tells about the case is shown from
// `level` on; the rest is a hint, unless `level` is the instructor's.
void write_up(const Example& example, const Part& part, const std::optional<Clue>& clue,
              Disclosure level, Notes& notes);

// What a student's code printed, cut to `max_lines`.
Listing printed_listing(std::string caption, const std::string& printed, std::size_t max_lines);

}  // namespace trellis::grader
