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

// A graph matches a word if this leaves a set that is not empty: begin with {start}, and apply
// step_over for each symbol of the word and then for kit::end_marker. The graphs that you are given
// are the grader's own, and their unlabelled vertices may form cycles. Each test case has 1 second
// of CPU time and 256 MiB.

// A graph that matches exactly the words of `regex`. For a tree of n nodes it has at most 4n + 4
// vertices, and at most two edges leave any vertex. Its shape and numbering are free.
// Set `start`, and give `label` and `next` exactly one entry for each vertex. A label is a symbol
// of the regex, kit::unlabelled or kit::end_marker. An end marker counts only if it has a
// successor.
// `regex` has up to 400 nodes. In a tree that you are given, a Union or Concat has two operands and
// a Star one, and ε and ∅ may occur anywhere.
// Example: for the regex a, the path 0, 1, 2 with the labels a, end_marker, unlabelled will do.
kit::LabelledNfa labelled_nfa(const kit::Regex& regex);

// The step F(from, label). Walk from the vertices of `from` through unlabelled vertices, and stop
// at each labelled one, which may be in `from` itself. Of those, keep the ones labelled `label`,
// and return their direct successors. Do not walk on from the successors.
// `from` may be empty. `label` is kit::end_marker or a symbol, perhaps one that no vertex has.
// Example: on the path 0, 1, 2, 3 where only 1 has a label, a, the step from {0} over a gives {2}.
std::set<int> step_over(const kit::LabelledNfa& graph, const std::set<int>& from, char label);

// Whether any vertex is left after the steps from {graph.start} over each symbol of `word` and then
// over kit::end_marker. The word may be empty, or hold symbols that label no vertex.
// The large cases have about 12,000 vertices, thousands of them in the set at once, and words of 60
// symbols. Each step must be one walk for the whole set: a walk from each member is too slow.
bool graph_matches(const kit::LabelledNfa& graph, const std::string& word);

#endif
