// The rounds of partition refinement (Moore, 1956), as they are done on paper. After round r, two
// states share a class exactly if no word of up to r symbols tells them apart. When a round splits
// nothing, no word does, and the classes are the states of the minimal DFA.
#pragma once

#include "trellis/automata/dfa.hpp"

namespace trellis {

// Classes, none of them empty, in the order of their least states. `nowhere` is the dead state.
using Partition = std::set<StateSet>;

// The states that take part: the reachable ones, and `nowhere` if a missing transition is reached.
StateSet states_in_use(const Dfa& dfa);

// Round 0: the final ones among `states`, and the others.
Partition by_finality(const Dfa& dfa, const StateSet& states);

// Splits each class by the classes to which its members' transitions lead. O(n·|alphabet|·log n).
Partition refine(const Dfa& dfa, const Partition& partition);

// From round 0 to the first partition that refine() leaves as it is.
std::vector<Partition> refinement_rounds(const Dfa& dfa);

// The DFA whose states are the classes, in their order. Each does what its least member does.
Dfa quotient(const Dfa& dfa, const Partition& partition);

}  // namespace trellis
