#include "trellis/regex/labelled_nfa.hpp"

namespace trellis {
namespace {

State add_vertex(LabelledNfa& graph, const std::vector<State>& predecessors) {
  for (const State from : predecessors) graph.next[from].push_back(graph.size());
  graph.label.push_back(unlabelled);
  graph.next.emplace_back();
  return graph.size() - 1;
}

// Builds the part for `regex` from `entry` on, and returns its exit. Both come without a label and
// without an edge out.
State add_labelled_part(LabelledNfa& graph, const Regex& regex, State entry) {
  const auto branch = [&](const Regex& operand) {
    return add_labelled_part(graph, operand, add_vertex(graph, {entry}));
  };
  switch (regex.kind()) {
    case Regex::Kind::EmptySet:
      break;
    case Regex::Kind::Epsilon:
      return entry;
    case Regex::Kind::Literal:
      graph.label[entry] = regex.symbol();
      return add_vertex(graph, {entry});
    case Regex::Kind::Union:
      return add_vertex(graph, {branch(regex.left()), branch(regex.right())});
    case Regex::Kind::Concat:
      return add_labelled_part(graph, regex.right(), add_labelled_part(graph, regex.left(), entry));
    case Regex::Kind::Star: {
      const State end_of_round = branch(regex.inside());
      graph.next[end_of_round].push_back(entry);
      return add_vertex(graph, {entry});
    }
  }
  return add_vertex(graph, {});
}

}  // namespace

LabelledNfa labelled_nfa(const Regex& regex) {
  LabelledNfa graph;
  const State exit = add_labelled_part(graph, regex, add_vertex(graph, {}));
  graph.label[exit] = end_marker;
  add_vertex(graph, {exit});
  return graph;
}

StateSet step_over(const LabelledNfa& graph, const StateSet& from, Symbol label) {
  StateSet result;
  std::vector<bool> visited(graph.size());
  std::vector<State> due(from.begin(), from.end());
  while (!due.empty()) {
    const State vertex = due.back();
    due.pop_back();
    if (visited[vertex]) continue;
    visited[vertex] = true;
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
        nfa.finals.insert(vertex);
      } else {
        (label == unlabelled ? nfa.epsilon[vertex] : nfa.next[vertex][label]).insert(successor);
      }
    }
  }
  return nfa;
}

}  // namespace trellis
