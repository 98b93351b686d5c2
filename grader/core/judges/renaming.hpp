// Judges to which names do not matter. See judges.hpp for what a judge is.
#pragma once

#include "judges/judges.hpp"

namespace trellis::grader {

// Whether another numbering of the states makes `a` into `b`. States that no word leads to count
// too. Throws LimitExceeded.
bool are_one_automaton(const Nfa& a, const Nfa& b);

Finding same_automaton_renamed(const Input& input, const Answer& expected, const Answer& actual);

// Of two lists of labels: the same entries are equal in both.
Finding same_labels_renamed(const Input& input, const Answer& expected, const Answer& actual);

// For each item, the first index at which it stands.
std::vector<int> first_indices(const Items& items);

}  // namespace trellis::grader
