#pragma once

#include <set>

namespace trellis {

// The states of an automaton are 0 .. size() - 1.
using State = int;
using StateSet = std::set<State>;

// Where a missing transition leads.
inline constexpr State nowhere = -1;

}  // namespace trellis
