// Thompson's automaton with the symbols on the vertices. Leaving a labelled vertex reads its label,
// and leaving any other reads nothing. A word is followed by an end marker, so that no vertex has
// to be final.
#pragma once

#include "trellis/automata/nfa.hpp"
#include "trellis/regex/regex.hpp"

namespace trellis {

// Two labels that are no symbols.
inline constexpr Symbol unlabelled = other_symbol + 16;
inline constexpr Symbol end_marker = other_symbol + 17;

struct LabelledNfa {
  State start = 0;
  std::vector<Symbol> label;
  std::vector<std::vector<State>> next;

  [[nodiscard]] int size() const { return static_cast<int>(label.size()); }
};

// At most three vertices for each node of `regex` and two more, and two edges out of each.
LabelledNfa labelled_nfa(const Regex& regex);

// F(S, l): from `from`, walk through unlabelled vertices to those labelled `label`, and return
// their successors. One walk serves all of S, so it is O(vertices + edges).
StateSet step_over(const LabelledNfa& graph, const StateSet& from, Symbol label);

// Whether F over `word` and then over the end marker leaves any vertex.
bool graph_matches(const LabelledNfa& graph, WordView word);

// The ε-NFA that has each vertex's label on the edges out of it.
Nfa as_nfa(const LabelledNfa& graph, const Word& alphabet);

}  // namespace trellis
