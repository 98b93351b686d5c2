#ifndef TRELLIS_REGEX_SUBSEQUENCE_HPP
#define TRELLIS_REGEX_SUBSEQUENCE_HPP

#include "kit.hpp"

// Glushkov's position automaton of `regex`, with loops added. It is compared edge by edge, so the
// right language is not enough.
//
// The symbols of the regex, from left to right, are its positions 1 .. n, and ε and ∅ get none. The
// states are exactly 0 .. n, reachable or not, and the start is 0. An edge leads from 0 to each q
// in first, and from p to each q that follows p, and reads the symbol at q. The final states are
// last, and 0 too if the regex matches the empty word. There are no ε-edges. Apply Glushkov's rules
// even where ∅ leaves no word to match: first of a∅ is {1}.
//
// All those edges stay. State 0 also loops on every symbol of `alphabet`. Any other state, final or
// not, gets loops according to the edges that leave it, those back to itself included:
// - if they read two or more different symbols, on every symbol of `alphabet`;
// - if they all read the same symbol x, on every symbol of `alphabet` but x;
// - if there are none, on no symbol.
// In an NFA that you return, set `start` and `finals`, and give `next` one entry for each state.
// `epsilon` may be shorter than `next` or empty, an empty set of targets is the same as no entry,
// and the field `alphabet` is ignored.
//
// `regex` has up to 60 nodes. In a tree that you are given, a Union or Concat has two operands and
// a Star one, and ε and ∅ may occur anywhere. `alphabet` holds the symbols of the regex, and may
// hold more.
// Each test case has 1 second of CPU time and 256 MiB.
// Example: ab over "abc" gives 0 -a-> 1 -b-> 2, where 0 loops on a, b and c, and 1 on a and c.
kit::Nfa subsequence_nfa(const kit::Regex& regex, const std::string& alphabet);

#endif
