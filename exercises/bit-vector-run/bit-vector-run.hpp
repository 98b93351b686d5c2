#ifndef TRELLIS_BIT_VECTOR_RUN_HPP
#define TRELLIS_BIT_VECTOR_RUN_HPP

#include "kit.hpp"

namespace kit {

// One bit for each state of the NFA, state 0 first.
using Bits = std::vector<bool>;

}  // namespace kit

// `nfa` has up to 60 states. It may have any start, no final state, unreachable states, and chains
// and cycles of ε-edges. Its next[q] has no entry for a symbol that is unused at q. Every kit::Bits
// that you return has exactly one bit for each state. Each test case has 1 second of CPU time and
// 256 MiB.

// table[x][p] has bit q set if one x-edge from p, followed by zero or more ε-edges, leads to q.
// ε-edges before the symbol do not count, so a state without an x-edge has a row of zeros.
// The keys are exactly the symbols of nfa.alphabet, unused ones too. Each has a row for every
// state, reachable or not.
// Example: with only the edges 0 -a-> 1 and 1 -ε-> 0, table['a'] has the rows 11 and 00.
std::map<char, std::vector<kit::Bits>> bit_table(const kit::Nfa& nfa);

// word.size() + 1 vectors. Vector 0 has the bits of the start state and of all that its ε-edges
// reach. Vector i is the OR of table[x][p] over the bits p of vector i - 1, where x is word[i - 1].
// A symbol outside the alphabet gives all zeros, and the vectors after that are still listed. The
// word has 0 to 600 symbols.
// Example: with the start 0 and only the edge 0 -a-> 1, the word "aa" gives 10, 01, 00.
std::vector<kit::Bits> bit_vectors(const kit::Nfa& nfa, const std::string& word);

#endif
