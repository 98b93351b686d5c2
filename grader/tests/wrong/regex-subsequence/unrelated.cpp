// Makes the last position the only final one, whatever the shape of the regex.
#include "regex-subsequence.hpp"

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
    if (is_union || e.nullable) e.first.insert(f.first.begin(), f.first.end());
    if (is_union || f.nullable) f.last.insert(e.last.begin(), e.last.end());
    return {is_union ? e.nullable || f.nullable : e.nullable && f.nullable, e.first, f.last};
  }
};

kit::Nfa subsequence_nfa(const kit::Regex& regex, const std::string& alphabet) {
  const Analysis a(regex);
  kit::Nfa nfa;
  nfa.alphabet = alphabet;
  nfa.next.resize(a.symbols.size());
  nfa.epsilon.resize(a.symbols.size());
  for (int q : a.whole.first) nfa.next[0][a.symbols[q]].insert(q);
  for (auto [p, q] : a.follow) nfa.next[p][a.symbols[q]].insert(q);
  if (a.symbols.size() > 1) nfa.finals = {static_cast<int>(a.symbols.size()) - 1};
  if (a.whole.nullable) nfa.finals.insert(0);
  for (int q = 0; q < static_cast<int>(nfa.next.size()); ++q) {
    const auto edges = nfa.next[q];
    if (q != 0 && edges.empty()) continue;
    for (char c : alphabet)
      if (q == 0 || edges.size() > 1 || !edges.count(c)) nfa.next[q][c].insert(q);
  }
  return nfa;
}
