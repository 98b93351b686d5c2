// The ε-closure: where an automaton may be without reading a symbol. It is reachability in the
// graph of ε-edges, so each state is visited once and cycles do no harm.
#pragma once

#include "trellis/automata/nfa.hpp"

namespace trellis {

// The states reachable from `state` by zero or more ε-edges, so `state` itself too.
// O(e log n) for the e ε-edges that are reached.
StateSet epsilon_closure(const Nfa& nfa, State state);

// The union of the closures of `states`.
StateSet epsilon_closure_of_set(const Nfa& nfa, StateSet states);

}  // namespace trellis
