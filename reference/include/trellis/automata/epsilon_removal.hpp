// Removing ε-edges. A state takes over whatever the states of its closure can do: their edges, and
// their being final. O(n·e log n) for n states and e edges.
#pragma once

#include "trellis/automata/nfa.hpp"

namespace trellis {

// The same states, start and language. δ'(p, a) is the union of δ(q, a) over q in closure(p).
Nfa remove_epsilon(const Nfa& nfa);

}  // namespace trellis
