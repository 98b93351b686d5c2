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

  // An edge for each of `symbols`.
  void add_edges(State from, WordView symbols, State to) {
    for (const Symbol symbol : symbols) next[from][symbol].insert(to);
  }
};

// The start state 0, and `states` - 1 more. There is no edge, and no final state.
Nfa blank_nfa(const Word& alphabet, int states);

// Adds a copy of `part`, whose state q becomes the returned state + q. None of the copies is final.
State add_copy(Nfa& nfa, const Nfa& part);

// The states that one edge labelled `symbol` leads to from any of `states`. No ε-edge is followed.
// A symbol outside the alphabet takes the column of `other_symbol`, if there is one.
StateSet successors(const Nfa& nfa, const StateSet& states, Symbol symbol);

bool any_final(const Nfa& nfa, const StateSet& states);

// The same states and edges.
Nfa as_nfa(const Dfa& dfa);

}  // namespace trellis
