// Adds the start before it looks for the final state, so a nullable regex matches everywhere.
#include "regex-search.hpp"

using K = kit::Regex::Kind;

struct Machine {
  std::vector<char> symbol{0};  // 0 for a state with ε-edges; state 0 is final
  std::vector<std::vector<int>> next{{}};

  int state(char c, std::vector<int> targets) {
    symbol.push_back(c);
    next.push_back(targets);
    return static_cast<int>(next.size()) - 1;
  }
  int build(const kit::Regex& r, int after) {
    if (r.kind == K::EmptySet) return state(0, {});
    if (r.kind == K::Epsilon) return after;
    if (r.kind == K::Symbol) return state(r.symbol, {after});
    if (r.kind == K::Concat) return build(r.operands[0], build(r.operands[1], after));
    if (r.kind == K::Union)
      return state(0, {build(r.operands[0], after), build(r.operands[1], after)});
    const int loop = state(0, {after});
    const int inside = build(r.operands[0], loop);
    next[loop].push_back(inside);
    return loop;
  }
  void add(int q, std::vector<char>& active) const {
    if (active[q]) return;
    active[q] = 1;
    if (symbol[q] == 0)
      for (int p : next[q]) add(p, active);
  }
};

std::vector<int> regex_ends(const kit::Regex& regex, const std::string& text) {
  Machine m;
  const int start = m.build(regex, 0);
  const int n = static_cast<int>(text.size());
  std::vector<int> ends;
  std::vector<char> active(m.next.size());
  m.add(start, active);
  for (int i = 0; i < n; ++i) {
    std::vector<char> moved(active.size());
    for (std::size_t q = 0; q < active.size(); ++q)
      if (active[q] && m.symbol[q] == text[i]) m.add(m.next[q][0], moved);
    active = moved;
    m.add(start, active);
    if (active[0]) ends.push_back(i + 1);
  }
  return ends;
}
