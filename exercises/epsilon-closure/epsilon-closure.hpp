#ifndef TRELLIS_EPSILON_CLOSURE_HPP
#define TRELLIS_EPSILON_CLOSURE_HPP

#include "kit.hpp"

// The states that zero or more ε-edges lead to from `state`, so `state` itself is always one.
//
// nfa.epsilon[q] holds the targets of the ε-edges of q, and is there for every state. ε-edges may
// form chains and cycles, or lead from a state to itself. The other edges, the start and the final
// states play no part. There are up to about 150 states.
//
// One run of your program calls this once for each state, so a global or static variable keeps its
// value from call to call. Each test case has 1 second of CPU time and 256 MiB.
// Example: with the ε-edges 0 to 1 and 1 to 2, the closure of 0 is {0, 1, 2} and that of 2 is {2}.
std::set<int> epsilon_closure(const kit::Nfa& nfa, int state);

#endif
