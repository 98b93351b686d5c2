// The product construction: run two DFAs side by side. A state is a pair of theirs, and whether it
// is final follows from whether its two members are. O(m·n·|alphabet|) for DFAs of m and n states.
#pragma once

#include <functional>
#include <utility>

#include "trellis/automata/explore.hpp"

namespace trellis {

using ProductDfa = LabelledDfa<std::pair<State, State>>;

// Of the pairs in reach, over the symbols of both. Where a DFA has no transition, its member of the
// pair is `nowhere` from then on. `is_final` is && for the intersection, and || for the union.
// Throws LimitExceeded past `max_states`.
ProductDfa product(const Dfa& a, const Dfa& b, const std::function<bool(bool, bool)>& is_final,
                   int max_states = default_max_states);

}  // namespace trellis
