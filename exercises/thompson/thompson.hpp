#ifndef TRELLIS_THOMPSON_HPP
#define TRELLIS_THOMPSON_HPP

#include "kit.hpp"

// An NFA, with ε-edges, that accepts exactly the words of `regex`. Its construction and numbering
// are free, within these rules:
// - It has at most 2d states, where d is the number of nodes of the tree, plus 2 for each pair of
//   brackets needed to write the regex down. So two states for each node are always allowed.
// - At most two edges leave any state. Each pair of a symbol or ε and a target is one edge.
// - It has exactly one final state, even for ∅, and no edge leaves that state.
// In an NFA that you return, set `start` and `finals`, and give `next` one entry for each state.
// `epsilon` may be shorter than `next` or empty, an empty set of targets is the same as no entry,
// and the field `alphabet` is ignored.
//
// `regex` has up to 60 nodes. In a tree that you are given, a Union or Concat has two operands and
// a Star one, and ε and ∅ may occur anywhere. `alphabet` holds the symbols of the regex, and may
// hold more. Edges may use no others.
// Each test case has 1 second of CPU time and 256 MiB.
// Example: for the regex a, 0 -a-> 1 with the start 0 and the final state 1 will do.
kit::Nfa thompson(const kit::Regex& regex, const std::string& alphabet);

#endif
