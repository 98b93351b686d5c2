// Right, but runs the NFA anew from every position of the text.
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
  void add(int q, std::set<int>& active) const {
    if (active.insert(q).second && symbol[q] == 0)
      for (int p : next[q]) add(p, active);
  }
};

std::vector<int> regex_ends(const kit::Regex& regex, const std::string& text) {
  Machine m;
  const int start = m.build(regex, 0);
  const int n = static_cast<int>(text.size());
  std::set<int> ends;
  for (int from = 0; from < n; ++from) {
    std::set<int> active;
    m.add(start, active);
    for (int i = from; i < n && !active.empty(); ++i) {
      std::set<int> moved;
      for (int q : active)
        if (m.symbol[q] == text[i]) m.add(m.next[q][0], moved);
      active = moved;
      if (active.count(0)) ends.insert(i + 1);
    }
  }
  return {ends.begin(), ends.end()};
}
