// Leaves a's final states final in the concatenation.
#include "language-operations.hpp"

static int add_state(kit::Nfa& nfa) {
  nfa.next.emplace_back();
  nfa.epsilon.emplace_back();
  return static_cast<int>(nfa.next.size()) - 1;
}

static int append(kit::Nfa& out, const kit::Nfa& b) {
  const int offset = static_cast<int>(out.next.size());
  for (std::size_t q = 0; q < b.next.size(); ++q) {
    const int copy = add_state(out);
    for (const auto& [c, to] : b.next[q])
      for (int p : to) out.next[copy][c].insert(p + offset);
    for (int p : b.epsilon[q]) out.epsilon[copy].insert(p + offset);
  }
  for (int q : b.finals) out.finals.insert(q + offset);
  return offset;
}

kit::Nfa nfa_union(const kit::Nfa& a, const kit::Nfa& b) {
  kit::Nfa out = a;
  const int offset = append(out, b);
  out.start = add_state(out);
  out.epsilon[out.start] = {a.start, b.start + offset};
  return out;
}

kit::Nfa nfa_concatenation(const kit::Nfa& a, const kit::Nfa& b) {
  kit::Nfa out = a;
  const int offset = append(out, b);
  for (int q : a.finals) out.epsilon[q].insert(b.start + offset);
  return out;
}

kit::Nfa nfa_star(const kit::Nfa& a) {
  kit::Nfa out = a;
  for (int q : a.finals) out.epsilon[q].insert(a.start);
  out.start = add_state(out);
  out.epsilon[out.start] = {a.start};
  out.finals.insert(out.start);
  return out;
}

kit::Nfa nfa_reversal(const kit::Nfa& a) {
  kit::Nfa out;
  out.next.resize(a.next.size());
  out.epsilon.resize(a.next.size());
  for (int q = 0; q < static_cast<int>(a.next.size()); ++q) {
    for (const auto& [c, to] : a.next[q])
      for (int p : to) out.next[p][c].insert(q);
    for (int p : a.epsilon[q]) out.epsilon[p].insert(q);
  }
  out.start = add_state(out);
  out.epsilon[out.start] = a.finals;
  out.finals = {a.start};
  return out;
}
