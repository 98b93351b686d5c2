// Two DFAs are isomorphic if they differ only in the names of their states. There is no choice in
// the renaming: start goes to start, and every transition then settles one more pair.
// O(n·|alphabet|·log n).
#pragma once

#include <map>
#include <optional>
#include "trellis/automata/dfa.hpp"

namespace trellis {

// For each reachable state of `a`, its partner in `b`; nothing if there is no such renaming.
// States out of reach do not count. A missing transition has to be missing in both.
std::optional<std::map<State, State>> isomorphism(const Dfa& a, const Dfa& b);

}  // namespace trellis
