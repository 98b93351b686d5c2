// The NFAs of one pattern of m symbols. All begin as the chain 0 .. m, in which state i has read i
// symbols; they differ in where they may wait, and in what they may skip. `alphabet` holds at least
// the pattern's symbols. Each throws std::invalid_argument on an empty pattern.
#pragma once

#include "trellis/automata/nfa.hpp"

namespace trellis {

Nfa exact_nfa(WordView pattern, const Word& alphabet);
Nfa ends_with_nfa(WordView pattern, const Word& alphabet);
Nfa contains_nfa(WordView pattern, const Word& alphabet);
Nfa contains_subsequence_nfa(WordView pattern, const Word& alphabet);

// The start waits on every symbol, the final state on none, and the others on all but the one that
// they want. So each beginning of a subsequence is completed once, as early as can be.
Nfa subsequence_search_nfa(WordView pattern, const Word& alphabet);

// Contains the pattern as a subsequence with at most `k` symbols altered: a chain for each number
// of them, (k + 1)(m + 1) states at most.
Nfa altered_subsequence_nfa(WordView pattern, int k, const Word& alphabet);

// The non-empty factors. Row i is a chain for the pattern without its first i symbols, and ε-edges
// lead from the beginning of each row to that of the next. (m + 1)(m + 2)/2 - 1 states.
Nfa factors_nfa(WordView pattern, const Word& alphabet);

// The non-empty subsequences, by the s-trellis: the same rows, but any symbol may be skipped.
Nfa subsequences_nfa(WordView pattern, const Word& alphabet);

}  // namespace trellis
