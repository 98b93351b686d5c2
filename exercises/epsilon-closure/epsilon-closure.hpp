#ifndef TRELLIS_EPSILON_CLOSURE_HPP
#define TRELLIS_EPSILON_CLOSURE_HPP

#include "kit.hpp"

// The states that can be reached from `state` by zero or more ε-edges.
std::set<int> epsilon_closure(const kit::Nfa& nfa, int state);

#endif
