// Searching for a regex as a subsequence: its position automaton, whose states may wait while the
// symbols in between go by. A state that wants one symbol gains nothing by letting that pass. One
// that has a choice may have to let one of them pass to take another.
#pragma once

#include "trellis/automata/nfa.hpp"
#include "trellis/regex/regex.hpp"

namespace trellis {

// The symbols on which `state` of a position automaton waits: all at the start and at a state that
// several symbols leave, all but x at one that x alone leaves, and none where there is no way out.
Word waiting_symbols(const Nfa& positions, State state);

Nfa regex_subsequence_nfa(const Regex& regex, const Word& alphabet);

}  // namespace trellis
