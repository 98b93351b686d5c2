format: 1
title: Some letter is missing
exercise: design-automaton
question: >-
  The words over a, b and c that lack at least one of the three.
input:
  automaton:
    alphabet: [a, b, c]
    start: 0
    final: [1, 2, 3]
    table:
      0: {eps: [1, 2, 3]}
      1: {b: 1, c: 1}
      2: {a: 2, c: 2}
      3: {a: 3, b: 3}
  max_states: 4
accepts: ["", "abba", "cc", "bcb"]
rejects: ["abc", "cbba"]
