// A judge says how an answer differs from the expected one, or nothing if it is just as right.
// It goes by `expected` rather than work from the input, so that it can also tell whether an answer
// is the one that a known mistake gives. It may throw LimitExceeded on an enormous answer.
#pragma once

#include "values/answer.hpp"

namespace trellis::grader {

struct Difference {
  std::string reason;  // whole sentences, to the student
  Focus in_expected{};
  Focus in_actual{};
  double credit = 0;  // for an answer that is sound, but not the best
};

using Finding = std::optional<Difference>;
// Until this type is complete, Clang 14 gives a judge whose address is taken a wrong signature in
// WebAssembly.
static_assert(std::is_copy_constructible_v<Finding>);
using Judge = Finding (*)(const Input& input, const Answer& expected, const Answer& actual);

// "Your automaton accepts the word …, which it should reject; …"
std::string misjudged_sentence(const Word& shortest, bool is_accepted);

Finding same_scalar(const Input& input, const Answer& expected, const Answer& actual);

// A row that equals the `other` row may be there or not.
Finding same_table(const Input& input, const Answer& expected, const Answer& actual);

Finding same_list(const Input& input, const Answer& expected, const Answer& actual);

Finding same_matches(const Input& input, const Answer& expected, const Answer& actual);

// Windows and matches. Matches with the same end may come in any order.
Finding same_search(const Input& input, const Answer& expected, const Answer& actual);

// A script that turns a into b and costs what the expected one does.
Finding optimal_script(const Input& input, const Answer& expected, const Answer& actual);

// Of two regexes.
Finding same_language(const Input& input, const Answer& expected, const Answer& actual);

// The same DFA and subsets up to renaming, with or without ∅.
Finding same_subsets(const Input& input, const Answer& expected, const Answer& actual);

// The same language, and after every word a regex with the language of the expected one.
Finding same_derivatives(const Input& input, const Answer& expected, const Answer& actual);

}  // namespace trellis::grader
