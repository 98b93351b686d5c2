#ifndef EXERCISE_PRODUCT_HPP
#define EXERCISE_PRODUCT_HPP

#include "kit.hpp"

// A DFA for the words that both a and b accept. The two have the same alphabet, and at most 25
// states each. Either may lack transitions, and so may yours. Any DFA with that language is right.
kit::Dfa intersect(const kit::Dfa& a, const kit::Dfa& b);

#endif
