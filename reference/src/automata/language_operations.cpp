// Each operation keeps its operands' edges, turned round for the reversal, and adds ε-edges between
// the pieces. To see that one is right, ask what an accepting path has to look like.
#include "trellis/automata/language_operations.hpp"

namespace trellis {
namespace {

// An alphabet that the two share keeps its order, and so the result keeps their order of columns.
Word both_alphabets(const Nfa& a, const Nfa& b) {
  return a.alphabet == b.alphabet ? a.alphabet : alphabet_of(a.alphabet + b.alphabet);
}

}  // namespace

// No edge leads from one copy to the other, so an accepting path lies within one of them.
Nfa union_of(const Nfa& a, const Nfa& b) {
  Nfa result = blank_nfa(both_alphabets(a, b), 1);
  for (const Nfa* operand : {&a, &b}) {
    const State offset = add_copy(result, *operand);
    result.epsilon[0].insert(offset + operand->start);
    for (const State state : operand->finals) result.finals.insert(offset + state);
  }
  return result;
}

// The only way from `a` to `b` is out of a final state, and there is no way back. So an accepting
// path is one of `a` followed by one of `b`.
Nfa concatenation(const Nfa& a, const Nfa& b) {
  Nfa result = blank_nfa(both_alphabets(a, b), 0);
  // `a` is copied first, so its states keep their numbers.
  result.start = add_copy(result, a) + a.start;
  const State offset = add_copy(result, b);
  for (const State state : a.finals) result.epsilon[state].insert(offset + b.start);
  for (const State state : b.finals) result.finals.insert(offset + state);
  return result;
}

// Between two visits to state 0 lies exactly one word of `a`. No round at all is the empty word.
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
  // A path backwards may begin in any final state, but an automaton has only one start.
  result.start = result.add_state();
  result.epsilon[result.start] = a.finals;
  result.finals = {a.start};
  return result;
}

}  // namespace trellis
