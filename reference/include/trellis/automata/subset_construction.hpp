// The subset construction (Rabin and Scott, 1959). After any word an NFA may be in a set of states;
// the DFA has that set as its one state. Only reachable sets are built, up to 2^n of them.
#pragma once

#include "trellis/automata/explore.hpp"
#include "trellis/automata/nfa.hpp"

namespace trellis {

using SubsetDfa = LabelledDfa<StateSet>;

// The complete DFA of the ε-closed subsets reachable in `nfa`, numbered breadth-first. The empty
// set is a state when it is reached. Throws LimitExceeded past `max_states`.
SubsetDfa determinize(const Nfa& nfa, int max_states = default_max_states);

}  // namespace trellis
