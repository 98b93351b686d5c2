#ifndef TRELLIS_LABELLED_NFA_HPP
#define TRELLIS_LABELLED_NFA_HPP

#include "kit.hpp"

namespace kit {

// Two labels that are no symbol of any regex or word.
inline constexpr char unlabelled = '\0';
inline constexpr char end_marker = '\3';

// The vertices are 0 .. label.size() - 1, and the edges carry nothing.
struct LabelledNfa {
  int start = 0;
  std::vector<char> label;
  std::vector<std::vector<int>> next;
};

}  // namespace kit

// A graph that matches the words of `regex`. For a tree of n nodes it has at most 4n + 4 vertices,
// and at most two edges out of each.
kit::LabelledNfa labelled_nfa(const kit::Regex& regex);

// F(S, l): from `from`, walk through unlabelled vertices to those labelled `label`, and return
// their successors.
std::set<int> step_over(const kit::LabelledNfa& graph, const std::set<int>& from, char label);

// Whether F, taken from the start over `word` and then over the end marker, leaves any vertex.
bool graph_matches(const kit::LabelledNfa& graph, const std::string& word);

#endif
