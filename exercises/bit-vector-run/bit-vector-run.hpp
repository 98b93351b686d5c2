#ifndef TRELLIS_BIT_VECTOR_RUN_HPP
#define TRELLIS_BIT_VECTOR_RUN_HPP

#include "kit.hpp"

namespace kit {

// One bit for each state of the NFA, state 0 first.
using Bits = std::vector<bool>;

}  // namespace kit

// table[x][p] has the bit q set if an x-edge from p, and then any ε-edges, can lead to q.
// There is an entry for each symbol of the alphabet, with a row for each state.
std::map<char, std::vector<kit::Bits>> bit_table(const kit::Nfa& nfa);

// Entry i has the bits of the states in which `nfa` can be after the first i symbols of `word`,
// for i = 0 .. word.size().
std::vector<kit::Bits> bit_vectors(const kit::Nfa& nfa, const std::string& word);

#endif
