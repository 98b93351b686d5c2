// A subset construction whose states are called A, B, C, with no word on their sets.
#pragma once

#include "values/transition_table.hpp"

namespace trellis::grader {

// For each row's name, the set that it is likeliest to stand for, as it would be typed. That goes
// by the words that lead to the row, and allows for one wrong cell on the way.
std::map<std::string, std::string> likeliest_sets(const TransitionTable& table,
                                                  const Automaton& nfa);

}  // namespace trellis::grader
