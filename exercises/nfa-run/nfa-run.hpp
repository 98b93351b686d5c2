#ifndef TRELLIS_NFA_RUN_HPP
#define TRELLIS_NFA_RUN_HPP

#include "kit.hpp"

// Entry i is the set of states in which `nfa` can be after the first i symbols of `word`, for
// i = 0 .. word.size(). Each set is closed under ε-edges.
std::vector<std::set<int>> active_sets(const kit::Nfa& nfa, const std::string& word);

// Whether `nfa` accepts `word`.
bool accepts(const kit::Nfa& nfa, const std::string& word);

#endif
