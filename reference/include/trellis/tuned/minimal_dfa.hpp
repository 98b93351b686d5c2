// What is under tuned/ is written for speed, and tested against the plain constructions. Read those
// first.
#pragma once

#include "trellis/automata/nfa.hpp"

namespace trellis::tuned {

// Equal to minimize(determinize(nfa).dfa), the numbering too. Subsets are interned bit vectors, so
// each takes n/8 bytes for an NFA of n states, and so does each of its edges. Throws LimitExceeded
// past `max_states` subsets.
Dfa minimal_dfa(const Nfa& nfa, int max_states = default_max_states);

}  // namespace trellis::tuned
