// Takes first(EF) to be first(E), even if E is nullable.
#include "glushkov.hpp"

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
    if (is_union) e.first.insert(f.first.begin(), f.first.end());
    if (is_union || f.nullable) f.last.insert(e.last.begin(), e.last.end());
    return {is_union ? e.nullable || f.nullable : e.nullable && f.nullable, e.first, f.last};
  }
};

std::set<int> first_positions(const kit::Regex& regex) { return Analysis(regex).whole.first; }

std::set<int> last_positions(const kit::Regex& regex) { return Analysis(regex).whole.last; }

std::set<std::pair<int, int>> follow_pairs(const kit::Regex& regex) {
  return Analysis(regex).follow;
}

kit::Nfa position_automaton(const kit::Regex& regex, const std::string& alphabet) {
  const Analysis a(regex);
  kit::Nfa nfa;
  nfa.alphabet = alphabet;
  nfa.next.resize(a.symbols.size());
  nfa.epsilon.resize(a.symbols.size());
  for (int q : a.whole.first) nfa.next[0][a.symbols[q]].insert(q);
  for (auto [p, q] : a.follow) nfa.next[p][a.symbols[q]].insert(q);
  nfa.finals = a.whole.last;
  if (a.whole.nullable) nfa.finals.insert(0);
  return nfa;
}
