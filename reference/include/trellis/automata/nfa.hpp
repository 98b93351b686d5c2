#pragma once

#include <map>
#include <vector>

#include "trellis/automata/dfa.hpp"
#include "trellis/word.hpp"

namespace trellis {

// A nondeterministic automaton, with or without ε-edges.
struct Nfa {
  Word alphabet;
  State start = 0;
  StateSet finals;
  std::vector<std::map<Symbol, StateSet>> next;
  std::vector<StateSet> epsilon;

  [[nodiscard]] int size() const { return static_cast<int>(next.size()); }

  State add_state() {
    next.emplace_back();
    epsilon.emplace_back();
    return size() - 1;
  }
};

// The states that one edge labelled `symbol` leads to from any of `states`. No ε-edge is followed.
// A symbol outside the alphabet takes the column of `other_symbol`, if there is one.
StateSet successors(const Nfa& nfa, const StateSet& states, Symbol symbol);

bool any_final(const Nfa& nfa, const StateSet& states);

// The same states and edges.
Nfa as_nfa(const Dfa& dfa);

}  // namespace trellis
