// A mark that arrives at a union enters its left operand only.
#include "position-vector.hpp"

using K = kit::Regex::Kind;

struct Part {
  bool nullable = false;
  std::set<int> first, last;
};

struct Analysis {
  std::string symbols = " ";
  std::set<std::pair<int, int>> follow;
  Part whole;

  explicit Analysis(const kit::Regex& r) { whole = visit(r); }
  void link(const std::set<int>& from, const std::set<int>& to) {
    for (int p : from)
      for (int q : to) follow.insert({p, q});
  }
  Part visit(const kit::Regex& r) {
    if (r.kind == K::Symbol) {
      const int p = static_cast<int>(symbols.size());
      symbols += r.symbol;
      return {false, {p}, {p}};
    }
    if (r.operands.empty()) return {r.kind == K::Epsilon, {}, {}};
    Part e = visit(r.operands[0]);
    if (r.kind == K::Star) {
      link(e.last, e.first);
      return {true, e.first, e.last};
    }
    Part f = visit(r.operands[1]);
    const bool is_union = r.kind == K::Union;
    if (!is_union) link(e.last, f.first);
    if (!is_union && e.nullable) e.first.insert(f.first.begin(), f.first.end());
    if (is_union || f.nullable) f.last.insert(e.last.begin(), e.last.end());
    return {is_union ? e.nullable || f.nullable : e.nullable && f.nullable, e.first, f.last};
  }
};

std::vector<std::set<int>> position_marks(const kit::Regex& regex, const std::string& word) {
  Analysis a(regex);
  const int end = static_cast<int>(a.symbols.size());
  a.link(a.whole.last, {end});
  std::vector<std::set<int>> marks{a.whole.first};
  if (a.whole.nullable) marks[0].insert(end);
  for (char c : word) {
    std::set<int> next;
    for (auto [p, q] : a.follow)
      if (a.symbols[p] == c && marks.back().count(p)) next.insert(q);
    marks.push_back(next);
  }
  return marks;
}
