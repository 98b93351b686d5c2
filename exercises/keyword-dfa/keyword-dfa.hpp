#ifndef TRELLIS_KEYWORD_DFA_HPP
#define TRELLIS_KEYWORD_DFA_HPP

#include "kit.hpp"

// No keyword is empty, no two are equal, and all their symbols are in `alphabet`.

// State 0 is the start, and loops on every symbol. Each keyword in turn then gets a chain of its
// own, with a state for each of its symbols, numbered on from 1.
kit::Nfa keyword_nfa(const std::vector<std::string>& keywords, const std::string& alphabet);

// The DFA of the reachable subsets of that NFA, with its own states in any order.
kit::SubsetDfa keyword_dfa(const std::vector<std::string>& keywords, const std::string& alphabet);

#endif
