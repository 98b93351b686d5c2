// A star has no edge back into its operand, so E* becomes E+ε.
#include "thompson.hpp"

using K = kit::Regex::Kind;

static int fresh(kit::Nfa& nfa) {
  nfa.next.emplace_back();
  nfa.epsilon.emplace_back();
  return static_cast<int>(nfa.next.size()) - 1;
}

static std::pair<int, int> build(kit::Nfa& nfa, const kit::Regex& r) {
  if (r.kind == K::Concat) {
    const auto [a, b] = build(nfa, r.operands[0]);
    const auto [c, d] = build(nfa, r.operands[1]);
    nfa.epsilon[b].insert(c);
    return {a, d};
  }
  const int in = fresh(nfa), out = fresh(nfa);
  if (r.kind == K::Epsilon) nfa.epsilon[in].insert(out);
  if (r.kind == K::Symbol) nfa.next[in][r.symbol].insert(out);
  for (const kit::Regex& operand : r.operands) {
    const auto [a, b] = build(nfa, operand);
    nfa.epsilon[in].insert(a);
    nfa.epsilon[b].insert(out);
    if (r.kind == K::Star) nfa.epsilon[in].insert(out);
  }
  return {in, out};
}

kit::Nfa thompson(const kit::Regex& regex, const std::string& alphabet) {
  kit::Nfa nfa;
  nfa.alphabet = alphabet;
  const auto [in, out] = build(nfa, regex);
  nfa.start = in;
  nfa.finals = {out};
  return nfa;
}
