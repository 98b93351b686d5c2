#ifndef TRELLIS_EPSILON_REMOVAL_HPP
#define TRELLIS_EPSILON_REMOVAL_HPP

#include "kit.hpp"

// An NFA with the same states, start state and language, and no ε-edge.
kit::Nfa remove_epsilon(const kit::Nfa& nfa);

#endif
