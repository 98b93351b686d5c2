// Two DFAs differ exactly if, run side by side, they can reach a pair of states of which one is
// final and the other is not. O(n·m·|alphabet|) steps.
#pragma once

#include <optional>

#include "trellis/automata/dfa.hpp"

namespace trellis {

// The shortest word that just one of the two accepts, and of those the first by code point.
// Nothing if the languages are equal. Throws LimitExceeded past `max_pairs` pairs of states.
std::optional<Word> shortest_difference(const Dfa& a, const Dfa& b,
                                        int max_pairs = default_max_states);

}  // namespace trellis
