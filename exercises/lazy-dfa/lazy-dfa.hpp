#ifndef TRELLIS_LAZY_DFA_HPP
#define TRELLIS_LAZY_DFA_HPP

#include "kit.hpp"

// The subsets in the order in which they enter the cache while `nfa` reads `text`, the start
// first. A cache that holds `capacity` subsets is emptied before the next one enters.
std::vector<std::set<int>> subsets_built(const kit::Nfa& nfa, const std::string& text,
                                         int capacity);

// Each position, counted from 1, after which the subset holds a final state.
std::vector<int> lazy_ends(const kit::Nfa& nfa, const std::string& text, int capacity);

#endif
