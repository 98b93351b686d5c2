// What the parts and the results of the constructions on an NFA share.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader {

// For Part::if_endless.
inline constexpr const char* if_closure_is_endless =
    "ε-edges may form a cycle. Does your closure end on one?";

// A list with the names of each set's members.
Data state_sets_data(const Automaton& automaton, const std::vector<StateSet>& sets);

}  // namespace trellis::grader
