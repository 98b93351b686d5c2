#include "trellis/automata/language_operations.hpp"

namespace trellis {
namespace {

Word both_alphabets(const Nfa& a, const Nfa& b) {
  return a.alphabet == b.alphabet ? a.alphabet : alphabet_of(a.alphabet + b.alphabet);
}

}  // namespace

Nfa union_of(const Nfa& a, const Nfa& b) {
  Nfa result = blank_nfa(both_alphabets(a, b), 1);
  for (const Nfa* operand : {&a, &b}) {
    const State offset = add_copy(result, *operand);
    result.epsilon[0].insert(offset + operand->start);
    for (const State state : operand->finals) result.finals.insert(offset + state);
  }
  return result;
}

Nfa concatenation(const Nfa& a, const Nfa& b) {
  Nfa result = blank_nfa(both_alphabets(a, b), 0);
  result.start = add_copy(result, a) + a.start;
  const State offset = add_copy(result, b);
  for (const State state : a.finals) result.epsilon[state].insert(offset + b.start);
  for (const State state : b.finals) result.finals.insert(offset + state);
  return result;
}

Nfa star(const Nfa& a) {
  Nfa result = blank_nfa(a.alphabet, 1);
  const State offset = add_copy(result, a);
  result.finals = {0};
  result.epsilon[0] = {offset + a.start};
  for (const State state : a.finals) result.epsilon[offset + state].insert(0);
  return result;
}

Nfa reversal(const Nfa& a) {
  Nfa result = blank_nfa(a.alphabet, a.size());
  for (State from = 0; from < a.size(); ++from) {
    for (const State to : a.epsilon[from]) result.epsilon[to].insert(from);
    for (const auto& [symbol, targets] : a.next[from]) {
      for (const State to : targets) result.next[to][symbol].insert(from);
    }
  }
  result.start = result.add_state();
  result.epsilon[result.start] = a.finals;
  result.finals = {a.start};
  return result;
}

}  // namespace trellis
