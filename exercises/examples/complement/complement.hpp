#ifndef EXERCISE_COMPLEMENT_HPP
#define EXERCISE_COMPLEMENT_HPP

#include "kit.hpp"

// A DFA for the words over dfa.alphabet that `dfa` rejects. It may lack transitions, and rejects
// every word that needs one of those. Any DFA with that language is right.
kit::Dfa complement(const kit::Dfa& dfa);

#endif
