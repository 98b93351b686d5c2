#ifndef TRELLIS_MINIMIZE_HPP
#define TRELLIS_MINIMIZE_HPP

#include "kit.hpp"

namespace kit {

// In a partition, the state to which all missing transitions lead.
inline constexpr int dead_state = -1;

// Classes of states, in any order.
using Partition = std::vector<std::set<int>>;

}  // namespace kit

// `dfa` has up to 150 states. It may have any start, unreachable states, no final state, and
// missing transitions, which have no entry in next[q]. Each test case has 1 second of CPU time and
// 256 MiB.

// The partition of round r at index r, up to the first round that the next would not change. You
// may list that last round twice. Classes come in any order, and none is empty.
// The rounds hold the reachable states only. If one of those lacks a transition for a symbol of
// dfa.alphabet, they also hold kit::dead_state. It is not final, and all missing transitions and
// all its own lead to it.
// Round 0 has the final states in one class and the rest in another, or one class if a kind is
// absent. Two states stay together in the next round if every symbol leads both into one class.
// Example: 0 -a-> 1 over "a", with 1 final, has the rounds {-1, 0}, {1} and then {-1}, {0}, {1}.
std::vector<kit::Partition> refinement_rounds(const kit::Dfa& dfa);

// A DFA for the same language with no unreachable state, and no two states from which the same
// words are accepted. Number the states from 0 as you like, and set `alphabet` to dfa.alphabet.
// The state from which no word is accepted may be left out, with the transitions into it, unless it
// is the start: the empty language still needs one state.
// Example: 0 -a-> 1 -a-> 0 over "a", with both states final, becomes one final state with a loop.
kit::Dfa minimize(const kit::Dfa& dfa);

#endif
