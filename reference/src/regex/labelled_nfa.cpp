// An induction as in thompson.cpp. A labelled vertex has one successor, so all choices are made at
// unlabelled ones. Between two symbols, the vertices in hand are those just behind the labels that
// were read. The walk on from there is left to the next step, so no closure is ever stored.
#include "trellis/regex/labelled_nfa.hpp"

namespace trellis {
namespace {

// A new unlabelled vertex, with an edge from each of `predecessors`.
State add_vertex(LabelledNfa& graph, const std::vector<State>& predecessors) {
  for (const State from : predecessors) graph.next[from].push_back(graph.size());
  graph.label.push_back(unlabelled);
  graph.next.emplace_back();
  return graph.size() - 1;
}

// Builds the part for `regex` from `entry` on, and returns its exit. Both come without a label and
// without an edge out.
State add_labelled_part(LabelledNfa& graph, const Regex& regex, State entry) {
  // An operand begins at a vertex of its own. It may label that, and a label on `entry` would be
  // read on every way out of it.
  const auto branch = [&](const Regex& operand) {
    return add_labelled_part(graph, operand, add_vertex(graph, {entry}));
  };
  switch (regex.kind()) {
    case Regex::Kind::EmptySet:
      break;
    case Regex::Kind::Epsilon:  // nothing lies between entry and exit
      return entry;
    case Regex::Kind::Literal:  // the only way to the exit reads the label
      graph.label[entry] = regex.symbol();
      return add_vertex(graph, {entry});
    case Regex::Kind::Union: {  // the ways part at the entry and meet at the exit
      const State left_exit = branch(regex.left());
      const State right_exit = branch(regex.right());
      return add_vertex(graph, {left_exit, right_exit});
    }
    case Regex::Kind::Concat: {  // the exit of E is the entry of F
      const State middle = add_labelled_part(graph, regex.left(), entry);
      return add_labelled_part(graph, regex.right(), middle);
    }
    case Regex::Kind::Star: {  // each round returns to the entry, to go round again or to leave
      const State end_of_round = branch(regex.inside());
      graph.next[end_of_round].push_back(entry);
      return add_vertex(graph, {entry});
    }
  }
  return add_vertex(graph, {});  // ∅: no edge leads to the exit
}

}  // namespace

LabelledNfa labelled_nfa(const Regex& regex) {
  LabelledNfa graph;
  const State exit = add_labelled_part(graph, regex, add_vertex(graph, {}));
  graph.label[exit] = end_marker;
  // step_over() returns successors, so the end marker needs one to show that it was reached.
  add_vertex(graph, {exit});
  return graph;
}

StateSet step_over(const LabelledNfa& graph, const StateSet& from, Symbol label) {
  StateSet result;
  // A star of a nullable regex is a cycle without labels, which the walk must not go round twice.
  std::vector<bool> visited(graph.size());
  std::vector<State> due(from.begin(), from.end());
  while (!due.empty()) {
    const State vertex = due.back();
    due.pop_back();
    if (visited[vertex]) continue;
    visited[vertex] = true;
    // Any label ends the walk: the right one is read, and a wrong one blocks the way.
    for (const State successor : graph.next[vertex]) {
      if (graph.label[vertex] == label) result.insert(successor);
      if (graph.label[vertex] == unlabelled) due.push_back(successor);
    }
  }
  return result;
}

bool graph_matches(const LabelledNfa& graph, WordView word) {
  StateSet vertices{graph.start};
  for (const Symbol symbol : word) vertices = step_over(graph, vertices, symbol);
  return !step_over(graph, vertices, end_marker).empty();
}

Nfa as_nfa(const LabelledNfa& graph, const Word& alphabet) {
  Nfa nfa = blank_nfa(alphabet, graph.size());
  nfa.start = graph.start;
  for (State vertex = 0; vertex < graph.size(); ++vertex) {
    const Symbol label = graph.label[vertex];
    for (const State successor : graph.next[vertex]) {
      if (label == end_marker) {
        nfa.finals.insert(vertex);  // the word may end where the marker could be read
      } else if (label == unlabelled) {
        nfa.epsilon[vertex].insert(successor);
      } else {
        nfa.next[vertex][label].insert(successor);
      }
    }
  }
  return nfa;
}

}  // namespace trellis
