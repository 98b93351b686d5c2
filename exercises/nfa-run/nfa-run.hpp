#ifndef TRELLIS_NFA_RUN_HPP
#define TRELLIS_NFA_RUN_HPP

#include "kit.hpp"

// `nfa` has up to 60 states. It may have any start, no final state, unreachable states, and chains
// and cycles of ε-edges. Its next[q] has no entry for a symbol that is unused at q. The word has 0
// to 600 symbols, and one that is outside nfa.alphabet leads nowhere.
// Each test case has 1 second of CPU time and 256 MiB. Building the DFA, or trying the paths one by
// one, is too slow.

// word.size() + 1 sets. Set i holds every state in which `nfa` can be after the first i symbols of
// `word`, with any ε-edges taken before, between and after them. So set 0 is the start and all that
// its ε-edges reach. Once a set is empty, the later ones are empty too, and are still listed.
// Example: with the start 0 and the edges 0 -ε-> 1 -a-> 2, "aa" gives {0, 1}, {2}, {}.
std::vector<std::set<int>> active_sets(const kit::Nfa& nfa, const std::string& word);

// Whether some path from the start reads all of `word` and ends in a final state. It may take
// ε-edges anywhere, after the last symbol too.
// Example: with the start 0, the final state 2 and 0 -ε-> 1 -a-> 2, only "a" is accepted.
bool accepts(const kit::Nfa& nfa, const std::string& word);

#endif
