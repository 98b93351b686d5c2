// Takes d(E*) to be d(E), with no E* after it.
#include "derivative-dfa.hpp"

using kit::Regex;
using Kind = kit::Regex::Kind;
using Terms = std::set<Regex>;

static bool nullable(const Regex& e) {
  switch (e.kind) {
    case Kind::Union:
      return nullable(e.operands[0]) || nullable(e.operands[1]);
    case Kind::Concat:
      return nullable(e.operands[0]) && nullable(e.operands[1]);
    default:
      return e.kind == Kind::Epsilon || e.kind == Kind::Star;
  }
}

static void split(const Regex& e, Terms& terms) {
  if (e.kind == Kind::Union) {
    for (const Regex& operand : e.operands) split(operand, terms);
  } else if (e.kind != Kind::EmptySet) {
    terms.insert(e);
  }
}

static Regex either(const Regex& e, const Regex& f) {
  Terms terms;
  split(e, terms);
  split(f, terms);
  Regex all = kit::empty_set();
  for (const Regex& term : terms)
    all = all.kind == Kind::EmptySet ? term : kit::union_of(all, term);
  return all;
}

static Regex then(const Regex& e, const Regex& f) {
  if (e.kind == Kind::EmptySet || f.kind == Kind::Epsilon) return e;
  if (f.kind == Kind::EmptySet || e.kind == Kind::Epsilon) return f;
  return kit::concat(e, f);
}

static Regex d(const Regex& e, char a) {
  switch (e.kind) {
    case Kind::Symbol:
      return e.symbol == a ? kit::epsilon() : kit::empty_set();
    case Kind::Union:
      return either(d(e.operands[0], a), d(e.operands[1], a));
    case Kind::Concat:
      return either(then(d(e.operands[0], a), e.operands[1]),
                    nullable(e.operands[0]) ? d(e.operands[1], a) : kit::empty_set());
    case Kind::Star:
      return d(e.operands[0], a);
    default:
      return kit::empty_set();
  }
}

kit::DerivativeDfa derivative_dfa(const Regex& regex, const std::string& alphabet) {
  kit::Dfa dfa;
  dfa.alphabet = alphabet;
  std::vector<Regex> states = {regex};
  if (nullable(regex)) dfa.finals.insert(0);
  for (size_t q = 0; q < states.size(); ++q) {
    std::map<char, int> row;
    for (char a : alphabet) {
      Regex next = d(states[q], a);
      if (next.kind == Kind::EmptySet) continue;
      size_t p = std::find(states.begin(), states.end(), next) - states.begin();
      if (p == states.size()) {
        states.push_back(next);
        if (nullable(next)) dfa.finals.insert(p);
      }
      row[a] = p;
    }
    dfa.next.push_back(row);
  }
  return {dfa, states};
}
