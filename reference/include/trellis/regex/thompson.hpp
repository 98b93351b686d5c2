// Thompson's construction (1968): an ε-NFA by induction on the regex. Each part has one way in and
// one way out, and the operators join parts with ε-edges. O(regex.size()).
#pragma once

#include "trellis/automata/nfa.hpp"
#include "trellis/regex/regex.hpp"

namespace trellis {

// At most two states for each node of `regex`, at most two edges out of a state, and none out of
// the one final state. `alphabet` holds at least the regex's symbols.
Nfa thompson(const Regex& regex, const Word& alphabet);

}  // namespace trellis
