#ifndef TRELLIS_EPSILON_REMOVAL_HPP
#define TRELLIS_EPSILON_REMOVAL_HPP

#include "kit.hpp"

// The NFA without ε-edges. It is compared edge by edge, so the right language is not enough. The
// closure of p is p and all that its ε-edges reach, in any number of steps.
// - The states keep their numbers, unreachable ones too, and the start stays the same.
// - next[p][x] is the union of nfa.next[q][x] over all q in the closure of p.
// - p is final if its closure holds a final state of `nfa`.
// In an NFA that you return, set `start` and `finals`, and give `next` one entry for each state.
// `epsilon` may be shorter than `next` or empty, an empty set of targets is the same as no entry,
// and the field `alphabet` is ignored.
//
// One other form is accepted, if you use it throughout: each next[p][x] also holds the closures of
// its members. In that form only, the final states may instead be those of `nfa`, together with the
// start if its closure holds one of them.
//
// `nfa` has up to 60 states. It may have any start, no final state, unreachable states, and chains
// and cycles of ε-edges. Its next[q] has no entry for a symbol that is unused at q. Each test case
// has 1 second of CPU time and 256 MiB.
// Example: 0 -ε-> 1 -a-> 2 becomes 0 -a-> 2 and 1 -a-> 2.
kit::Nfa remove_epsilon(const kit::Nfa& nfa);

#endif
