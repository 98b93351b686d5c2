// labelled_nfa enters a star at its operand, so E* becomes EE*.
#include "labelled-nfa.hpp"

using K = kit::Regex::Kind;

static int vertex(kit::LabelledNfa& g, char label, std::vector<int> next) {
  g.label.push_back(label);
  g.next.push_back(next);
  return static_cast<int>(g.label.size()) - 1;
}

static int build(kit::LabelledNfa& g, const kit::Regex& r, int after) {
  if (r.kind == K::EmptySet) return vertex(g, kit::unlabelled, {});
  if (r.kind == K::Epsilon) return after;
  if (r.kind == K::Symbol) return vertex(g, r.symbol, {after});
  if (r.kind == K::Concat) return build(g, r.operands[0], build(g, r.operands[1], after));
  if (r.kind == K::Union)
    return vertex(g, kit::unlabelled,
                  {build(g, r.operands[0], after), build(g, r.operands[1], after)});
  const int loop = vertex(g, kit::unlabelled, {after});
  const int inside = build(g, r.operands[0], loop);
  g.next[loop].push_back(inside);
  return inside;
}

kit::LabelledNfa labelled_nfa(const kit::Regex& regex) {
  kit::LabelledNfa g;
  const int end = vertex(g, kit::end_marker, {vertex(g, kit::unlabelled, {})});
  g.start = build(g, regex, end);
  return g;
}

std::set<int> step_over(const kit::LabelledNfa& g, const std::set<int>& from, char label) {
  std::set<int> out;
  std::vector<char> seen(g.label.size());
  std::vector<int> todo(from.begin(), from.end());
  while (!todo.empty()) {
    const int v = todo.back();
    todo.pop_back();
    if (seen[v]) continue;
    seen[v] = 1;
    if (g.label[v] == label) out.insert(g.next[v].begin(), g.next[v].end());
    if (g.label[v] == kit::unlabelled)
      for (int w : g.next[v]) todo.push_back(w);
  }
  return out;
}

bool graph_matches(const kit::LabelledNfa& g, const std::string& word) {
  std::set<int> now{g.start};
  for (char c : word) now = step_over(g, now, c);
  return !step_over(g, now, kit::end_marker).empty();
}
