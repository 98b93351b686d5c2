#ifndef TRELLIS_LANGUAGE_OPERATIONS_HPP
#define TRELLIS_LANGUAGE_OPERATIONS_HPP

#include "kit.hpp"

// Each result may have ε-edges, and any states that it likes.

// The words that `a` or `b` accepts.
kit::Nfa nfa_union(const kit::Nfa& a, const kit::Nfa& b);

// A word of `a`, and then a word of `b`.
kit::Nfa nfa_concatenation(const kit::Nfa& a, const kit::Nfa& b);

// Any number of words of `a` in a row, none too.
kit::Nfa nfa_star(const kit::Nfa& a);

// The words of `a`, each read backwards.
kit::Nfa nfa_reversal(const kit::Nfa& a);

#endif
