#ifndef TRELLIS_GLUSHKOV_HPP
#define TRELLIS_GLUSHKOV_HPP

#include "kit.hpp"

// `regex` has up to 60 nodes. In a tree that you are given, a Union or Concat has two operands and
// a Star one, and ε and ∅ may occur anywhere. The symbols of the regex, from left to right, are its
// positions 1 .. n. Equal symbols get different positions, ε and ∅ get none, and n may be 0.
//
// Nullable means matching the empty word. Apply the rules below even where ∅ leaves no word to
// match: for a∅, first is {1}, and last and follow are empty.
// Each test case has 1 second of CPU time and 256 MiB.

// The positions at which a word can begin. A symbol has its own, and ε and ∅ have none. E+F has
// those of both sides, and E* those of E. EF has those of E, and those of F too if E is nullable.
// Example: a*b gives {1, 2}.
std::set<int> first_positions(const kit::Regex& regex);

// The positions at which a word can end. A symbol has its own, and ε and ∅ have none. E+F has those
// of both sides, and E* those of E. EF has those of F, and those of E too if F is nullable.
// Example: a*b gives {2}.
std::set<int> last_positions(const kit::Regex& regex);

// The pairs (p, q) of positions for which q can come right after p. Each EF in the regex adds those
// with p in last(E) and q in first(F), and each E* those with p in last(E) and q in first(E). No
// pair holds a 0.
// Example: a*b gives {(1, 1), (1, 2)}.
std::set<std::pair<int, int>> follow_pairs(const kit::Regex& regex);

// The NFA with exactly the states 0 .. n, reachable or not, and the start 0. It has an edge from 0
// to each q in first, and from p to q for each (p, q) in follow. Every edge reads the symbol at q,
// and there are no ε-edges. The final states are last, and 0 too if the regex is nullable.
// It is compared edge by edge, so the right language is not enough. `alphabet` holds the symbols of
// the regex, and may hold more. In an NFA that you return, set `start` and `finals`, and give
// `next` one entry for each state. `epsilon` may be shorter than `next` or empty, an empty set of
// targets is the same as no entry, and the field `alphabet` is ignored.
// Example: ab gives 0 -a-> 1 -b-> 2, and 2 is final.
kit::Nfa position_automaton(const kit::Regex& regex, const std::string& alphabet);

#endif
