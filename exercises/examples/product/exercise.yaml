format: 1
title: The product of two DFAs
input: {a: dfa, b: dfa}
parts:
  - {function: intersect, judge: same-language, weight: 1}
mistakes:
  either-final:
    title: making a pair final if either member is
    hint: A word is in the intersection only if both automata accept it.
  start-is-zero:
    title: taking state 0 for the start state
    hint: Any state of a DFA may be its start.
