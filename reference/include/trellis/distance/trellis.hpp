// Approximate search by an NFA (Wu and Manber, 1992; Melichar, 1995). Level l is a copy of the
// pattern's chain for l errors, and each kind of error is a kind of edge down to the next level.
// A prefix of j symbols never needs more than j errors, so level l begins at position l, and there
// are (k + 1)(m + 1 - k/2) states. The start loops on every symbol. Running it is O(kmn).
#pragma once

#include "trellis/automata/nfa.hpp"

namespace trellis {

struct Trellis {
  Nfa nfa;
  std::vector<int> level;     // of each state: the errors so far
  std::vector<int> position;  // the pattern's symbols behind it; `mid_swap` for a transposition's
};
inline constexpr int mid_swap = -1;

// In all of these `alphabet` holds at least the pattern's symbols, and a `k` above m counts as m.
// They throw std::invalid_argument on an empty pattern.

// The R-trellis. A diagonal edge replaces the pattern's symbol by any.
Trellis hamming_trellis(WordView pattern, int k, const Word& alphabet);

// The same, but by any other, so that a final state's level is the distance.
Trellis improved_hamming_trellis(WordView pattern, int k, const Word& alphabet);

// Adds vertical edges that insert a symbol, after the last too, and diagonal ε-edges that delete.
Trellis levenshtein_trellis(WordView pattern, int k, const Word& alphabet);

// Adds a state for each transposition, which gives the restricted distance.
Trellis damerau_trellis(WordView pattern, int k, const Word& alphabet);

// From each end to the lowest level of a final state that is active there.
std::map<int, int> approximate_matches(const Trellis& trellis, WordView text);

}  // namespace trellis
