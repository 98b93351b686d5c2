#ifndef TRELLIS_DERIVATIVE_DFA_HPP
#define TRELLIS_DERIVATIVE_DFA_HPP

#include "kit.hpp"

// The DFA whose states are the derivatives of `regex`. It starts in `regex`, a symbol leads from a
// state to its derivative by that symbol, and a state is final if it matches the empty word. So
// that the construction ends, take two regexes as one state if these rules, applied at any depth,
// make them equal: + is associative and commutative, E+E = E, E+∅ = E, ∅E = E∅ = ∅, εE = Eε = E,
// ∅* = ε* = ε, and (E*)* = E*. There are then at most about 60 states.
//
// In a tree that you are given, a Union or Concat has two operands and a Star one, and ε and ∅ may
// occur anywhere. `alphabet` holds the symbols of the regex, and may hold more.
//
// - Set dfa.alphabet to `alphabet`, and set dfa.start, dfa.finals and dfa.next.
// - `regexes` has exactly one entry for each state. Of an entry only the language is judged, which
//   must be that of the derivative by the words that lead to the state.
// - Number the states from 0 in any order. All must be reachable, but the DFA need not be minimal.
// - The state ∅ may be left out, with the transitions into it, unless it is the start.
// Each test case has 1 second of CPU time and 256 MiB.
// Example: ab over "ab" has the states ab, b, ε (the only final one) and, if you keep it, ∅.
kit::DerivativeDfa derivative_dfa(const kit::Regex& regex, const std::string& alphabet);

#endif
