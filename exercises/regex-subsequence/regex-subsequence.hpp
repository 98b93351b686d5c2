#ifndef TRELLIS_REGEX_SUBSEQUENCE_HPP
#define TRELLIS_REGEX_SUBSEQUENCE_HPP

#include "kit.hpp"

// The position automaton of `regex`, whose state p is the p-th symbol from the left and whose
// start is 0, with the loops on which its states wait.
kit::Nfa subsequence_nfa(const kit::Regex& regex, const std::string& alphabet);

#endif
