// Glushkov's construction (1961). Number the symbols of a regex 1 .. n from the left. A word of the
// language is then a walk over these positions: it begins in `first`, goes on by `follow`, and ends
// in `last`. That is an NFA with n + 1 states and no ε-edge. O(n²) edges at worst.
#pragma once

#include "trellis/automata/nfa.hpp"
#include "trellis/regex/regex.hpp"

namespace trellis {

struct Positions {
  Word symbols;  // symbols[p - 1] stands at position p
  bool nullable = false;
  StateSet first;
  StateSet last;
  std::map<int, StateSet> follow;  // has an entry for each position
};

Positions positions_of(const Regex& regex);

// State 0 is the start, and state p means that position p has just been read.
Nfa position_automaton(const Positions& positions, const Word& alphabet);

}  // namespace trellis
