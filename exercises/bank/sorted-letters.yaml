format: 1
title: Letters in order
exercise: design-automaton
question: >-
  The words over a, b and c in which no letter comes after a later one of the alphabet.
input:
  automaton:
    alphabet: [a, b, c]
    start: 0
    final: [2]
    table:
      0: {a: 0, eps: 1}
      1: {b: 1, eps: 2}
      2: {c: 2}
  max_states: 3
accepts: ["", "ac", "aabbc"]
rejects: ["ba", "abca"]
