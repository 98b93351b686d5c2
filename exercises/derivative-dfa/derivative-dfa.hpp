#ifndef TRELLIS_DERIVATIVE_DFA_HPP
#define TRELLIS_DERIVATIVE_DFA_HPP

#include "kit.hpp"

// The DFA over `alphabet` whose states are the dissimilar derivatives of `regex`.
// Number the states as you like. The state ∅ may be left out.
kit::DerivativeDfa derivative_dfa(const kit::Regex& regex, const std::string& alphabet);

#endif
