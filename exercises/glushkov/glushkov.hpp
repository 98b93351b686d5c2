#ifndef TRELLIS_GLUSHKOV_HPP
#define TRELLIS_GLUSHKOV_HPP

#include "kit.hpp"

// The symbols of a regex, from left to right, are its positions 1 .. n.

// The positions with which a word can begin.
std::set<int> first_positions(const kit::Regex& regex);

// The positions with which a word can end.
std::set<int> last_positions(const kit::Regex& regex);

// The pairs (p, q) for which q can come right after p.
std::set<std::pair<int, int>> follow_pairs(const kit::Regex& regex);

// State 0 is the start, and state p means that position p has just been read.
kit::Nfa position_automaton(const kit::Regex& regex, const std::string& alphabet);

#endif
