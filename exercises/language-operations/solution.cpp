// Each operation copies its operands behind a new start state and joins them with ε-edges. No edge
// leads into the new start, so a path cannot come back to it and choose again.
#include "language-operations.hpp"

namespace {

// One state, which is the start, and no edges.
kit::Nfa new_start() {
  kit::Nfa nfa;
  nfa.next.resize(1);
  nfa.epsilon.resize(1);
  return nfa;
}

// The numbers that an operand's start and final states have in the result.
struct Copy {
  int start = 0;
  std::set<int> finals;
};

std::set<int> shifted(const std::set<int>& states, int offset) {
  std::set<int> result;
  for (const int state : states) result.insert(state + offset);
  return result;
}

// Adds the symbols, states and edges of `operand` to `nfa`. None of the new states is final there.
Copy append(kit::Nfa& nfa, const kit::Nfa& operand) {
  for (const char symbol : operand.alphabet) {
    if (nfa.alphabet.find(symbol) == std::string::npos) nfa.alphabet += symbol;
  }
  const int offset = static_cast<int>(nfa.next.size());
  for (std::size_t state = 0; state < operand.next.size(); ++state) {
    nfa.next.emplace_back();
    for (const auto& [symbol, targets] : operand.next[state]) {
      nfa.next.back()[symbol] = shifted(targets, offset);
    }
    nfa.epsilon.push_back(shifted(operand.epsilon[state], offset));
  }
  return {operand.start + offset, shifted(operand.finals, offset)};
}

// The same states with every edge turned round, the ε-edges too.
kit::Nfa with_edges_turned(const kit::Nfa& nfa) {
  const int state_count = static_cast<int>(nfa.next.size());
  kit::Nfa turned = nfa;
  turned.next.assign(state_count, {});
  turned.epsilon.assign(state_count, {});
  for (int from = 0; from < state_count; ++from) {
    for (const auto& [symbol, targets] : nfa.next[from]) {
      for (const int to : targets) turned.next[to][symbol].insert(from);
    }
    for (const int to : nfa.epsilon[from]) turned.epsilon[to].insert(from);
  }
  return turned;
}

}  // namespace

kit::Nfa nfa_union(const kit::Nfa& a, const kit::Nfa& b) {
  kit::Nfa result = new_start();
  const Copy left = append(result, a);
  const Copy right = append(result, b);
  result.epsilon[result.start] = {left.start, right.start};
  result.finals = left.finals;
  result.finals.insert(right.finals.begin(), right.finals.end());
  return result;
}

kit::Nfa nfa_concatenation(const kit::Nfa& a, const kit::Nfa& b) {
  kit::Nfa result = new_start();
  const Copy first = append(result, a);
  const Copy second = append(result, b);
  result.epsilon[result.start] = {first.start};
  for (const int state : first.finals) result.epsilon[state].insert(second.start);
  result.finals = second.finals;
  return result;
}

kit::Nfa nfa_star(const kit::Nfa& a) {
  kit::Nfa result = new_start();
  const Copy inside = append(result, a);
  result.epsilon[result.start] = {inside.start};
  for (const int state : inside.finals) result.epsilon[state].insert(inside.start);
  result.finals = inside.finals;
  // The empty word. The old start could not serve: a path may return to it in mid-word.
  result.finals.insert(result.start);
  return result;
}

kit::Nfa nfa_reversal(const kit::Nfa& a) {
  kit::Nfa result = new_start();
  const Copy turned = append(result, with_edges_turned(a));
  result.epsilon[result.start] = turned.finals;
  result.finals = {turned.start};
  return result;
}
