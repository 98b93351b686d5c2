#ifndef TRELLIS_LANGUAGE_OPERATIONS_HPP
#define TRELLIS_LANGUAGE_OPERATIONS_HPP

#include "kit.hpp"

// An operand has up to 12 states. It may have any start, any number of final states or none, cycles
// of ε-edges, and edges into its start and out of its final states. next[q] has no entry for a
// symbol that is unused at q. The alphabets of `a` and `b` may differ.
//
// A result is judged by its language alone, so it may have any states, and ε-edges. Its edges may
// use only the symbols of the operands' alphabets. In an NFA that you return, set `start` and
// `finals`, and give `next` one entry for each state. `epsilon` may be shorter than `next` or
// empty, an empty set of targets is the same as no entry, and the field `alphabet` is ignored.
// Each test case has 1 second of CPU time and 256 MiB.

// An NFA for the words that `a` or `b` accepts, or both.
// Example: the languages {x} and {y, z} give {x, y, z}.
kit::Nfa nfa_union(const kit::Nfa& a, const kit::Nfa& b);

// An NFA for the words made of a word of `a` followed by a word of `b`.
// Example: the languages {x} and {y, z} give {xy, xz}.
kit::Nfa nfa_concatenation(const kit::Nfa& a, const kit::Nfa& b);

// An NFA for the words made of zero or more words of `a` in a row. It always accepts the empty
// word, even if `a` accepts nothing.
// Example: the language {xy} gives {ε, xy, xyxy, …}.
kit::Nfa nfa_star(const kit::Nfa& a);

// An NFA for the words of `a`, each written backwards.
// Example: the language {xy, z} gives {yx, z}.
kit::Nfa nfa_reversal(const kit::Nfa& a);

#endif
