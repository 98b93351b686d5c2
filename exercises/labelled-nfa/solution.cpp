// The graph is built from back to front, so that each part knows the vertex that comes after it.
// A step is one search from all of S together, and so looks at each vertex and edge at most once.
#include "labelled-nfa.hpp"

namespace {

using Kind = kit::Regex::Kind;

int add_vertex(kit::LabelledNfa& graph, char label, std::vector<int> successors) {
  graph.label.push_back(label);
  graph.next.push_back(std::move(successors));
  return static_cast<int>(graph.label.size()) - 1;
}

// Returns a vertex from which the words of `regex` lead to `after`. Adds one vertex for each node
// at most.
int add_regex(kit::LabelledNfa& graph, const kit::Regex& regex, int after) {
  if (regex.kind == Kind::EmptySet) return add_vertex(graph, kit::unlabelled, {});
  if (regex.kind == Kind::Epsilon) return after;
  if (regex.kind == Kind::Symbol) return add_vertex(graph, regex.symbol, {after});
  if (regex.kind == Kind::Concat) {
    const int right = add_regex(graph, regex.operands[1], after);
    return add_regex(graph, regex.operands[0], right);
  }
  if (regex.kind == Kind::Union) {
    const int left = add_regex(graph, regex.operands[0], after);
    const int right = add_regex(graph, regex.operands[1], after);
    return add_vertex(graph, kit::unlabelled, {left, right});
  }
  // A star is a fork between going on and one more round, which leads back to the fork.
  const int fork = add_vertex(graph, kit::unlabelled, {after});
  const int inside = add_regex(graph, regex.operands[0], fork);
  graph.next[fork].push_back(inside);
  return fork;
}

}  // namespace

kit::LabelledNfa labelled_nfa(const kit::Regex& regex) {
  kit::LabelledNfa graph;
  // F returns successors, so the end marker needs one.
  const int beyond = add_vertex(graph, kit::unlabelled, {});
  const int end = add_vertex(graph, kit::end_marker, {beyond});
  graph.start = add_regex(graph, regex, end);
  return graph;
}

std::set<int> step_over(const kit::LabelledNfa& graph, const std::set<int>& from, char label) {
  std::set<int> result;
  std::vector<bool> visited(graph.label.size());
  std::vector<int> pending(from.begin(), from.end());
  while (!pending.empty()) {
    const int vertex = pending.back();
    pending.pop_back();
    if (visited[vertex]) continue;
    visited[vertex] = true;

    const std::vector<int>& successors = graph.next[vertex];
    if (graph.label[vertex] == kit::unlabelled) {
      pending.insert(pending.end(), successors.begin(), successors.end());
    } else if (graph.label[vertex] == label) {
      result.insert(successors.begin(), successors.end());
    }
  }
  return result;
}

bool graph_matches(const kit::LabelledNfa& graph, const std::string& word) {
  std::set<int> vertices{graph.start};
  for (const char symbol : word) vertices = step_over(graph, vertices, symbol);
  return !step_over(graph, vertices, kit::end_marker).empty();
}
