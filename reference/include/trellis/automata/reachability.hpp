// Which states matter: those that the start leads to, and that lead to a final state.
#pragma once

#include "trellis/automata/nfa.hpp"

namespace trellis {

// The states that some path leads to from one of `states`, so these too.
StateSet reachable_from(const Nfa& nfa, StateSet states);

// The states that lie on a path from the start to a final state.
StateSet useful_states(const Nfa& nfa);

// The useful states and the start, in their old order. Edges to any other state are left out.
Dfa useful_part(const Dfa& dfa);

}  // namespace trellis
