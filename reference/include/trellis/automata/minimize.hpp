// Minimisation by partition refinement (Moore, 1956). Begin with two classes, the final states and
// the others, and split every class whose members some symbol takes to different classes, until
// none splits. At most n rounds of O(n·|alphabet|·log n).
#pragma once

#include "trellis/automata/dfa.hpp"

namespace trellis {

// For the rounds themselves, see refinement.hpp.
// The minimal complete DFA of the same language, numbered breadth-first. `dfa` may be partial.
Dfa minimize(const Dfa& dfa);

}  // namespace trellis
