// From an automaton back to a regex. Let edges carry regexes, and take the states out one by one:
// each way in, any number of loops and each way out become one edge. O(n³) steps, but the result
// may be exponentially long when written out.
#pragma once

#include "trellis/automata/nfa.hpp"
#include "trellis/regex/regex.hpp"

namespace trellis {

// Throws LimitExceeded as NormalForms does.
Regex eliminate_states(const Nfa& nfa);

}  // namespace trellis
