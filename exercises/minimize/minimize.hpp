#ifndef TRELLIS_MINIMIZE_HPP
#define TRELLIS_MINIMIZE_HPP

#include "kit.hpp"

namespace kit {

// In a partition, the state to which all missing transitions lead.
inline constexpr int dead_state = -1;

// Classes of states, in any order.
using Partition = std::vector<std::set<int>>;

}  // namespace kit

// Round 0 parts the final states from the others, and each later round refines the one before.
// The rounds hold the reachable states, and kit::dead_state if one of those lacks a transition.
std::vector<kit::Partition> refinement_rounds(const kit::Dfa& dfa);

// The minimal DFA of the same language, with or without its dead state.
kit::Dfa minimize(const kit::Dfa& dfa);

#endif
