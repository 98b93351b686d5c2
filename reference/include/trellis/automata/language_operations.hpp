// The regular operations on ε-NFAs. Each joins copies of its operands with ε-edges, in time linear
// in their size. Where two alphabets differ, the result has both.
#pragma once

#include "trellis/automata/nfa.hpp"

namespace trellis {

// A new start state 0 chooses between the two.
Nfa union_of(const Nfa& a, const Nfa& b);

// The final states of `a` lead on to `b`, and are final no more.
Nfa concatenation(const Nfa& a, const Nfa& b);

// A new start state 0 is the only final one, and each round returns to it. The old start would not
// do: an edge may lead back into it in the middle of a word.
Nfa star(const Nfa& a);

// Every edge is turned round. The states keep their numbers, and a new last one is the start.
Nfa reversal(const Nfa& a);

}  // namespace trellis
