#ifndef TRELLIS_THOMPSON_HPP
#define TRELLIS_THOMPSON_HPP

#include "kit.hpp"

// An ε-NFA for the language of `regex`. It has at most 2·d(E) states, at most two edges out of
// each, and one final state, with no edge out of it.
kit::Nfa thompson(const kit::Regex& regex, const std::string& alphabet);

#endif
