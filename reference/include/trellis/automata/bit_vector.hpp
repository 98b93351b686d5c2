// Running an NFA from a table. The active states are a vector of bits, and a symbol replaces it by
// the OR of the table's rows for the bits that are set. O(n²) for each symbol.
#pragma once

#include "trellis/automata/nfa.hpp"

namespace trellis {

using Bits = std::vector<bool>;  // one for each state

struct BitTable {
  Bits start;                                // the ε-closure of the start state
  std::map<Symbol, std::vector<Bits>> rows;  // rows[a][p] is the ε-closure of δ(p, a)
};

Bits as_bits(const StateSet& states, int size);

BitTable bit_table(const Nfa& nfa);

// A symbol without rows takes those of `other_symbol`, if there are any.
Bits next_vector(const BitTable& table, const Bits& active, Symbol symbol);

// Entry i is the vector after i symbols, for i = 0 .. |word|.
std::vector<Bits> bit_vectors(const BitTable& table, WordView word);

}  // namespace trellis
