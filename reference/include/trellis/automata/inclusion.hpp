// Comparing two NFAs without building their DFAs, by antichains (De Wulf, Doyen, Henzinger and
// Raskin, 2006). Look for a word that takes A to a final state p and B to a set S with none. A
// smaller S is only closer to that goal, so (p, S) is dropped if (p, T) is known for some T ⊆ S.
// Exponential at worst, but not for most NFAs whose DFA is.
#pragma once

#include <optional>

#include "trellis/automata/nfa.hpp"

namespace trellis {

inline constexpr long default_max_comparison_steps = 2'000'000'000;

// The shortest word that `a` accepts and `b` does not, and of those the first by code point. It may
// hold `other_symbol`. Throws LimitExceeded after `max_steps` steps.
std::optional<Word> shortest_word_outside(const Nfa& a, const Nfa& b,
                                          long max_steps = default_max_comparison_steps);

// The same for a word that just one of the two accepts.
std::optional<Word> shortest_difference(const Nfa& a, const Nfa& b,
                                        long max_steps = default_max_comparison_steps);

}  // namespace trellis
