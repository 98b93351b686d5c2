format: 1
title: The third symbol from the end
exercise: design-automaton
question: >-
  The words over a and b whose third symbol from the end is an a.
input:
  automaton:
    alphabet: [a, b]
    start: 0
    final: [3]
    table:
      0: {a: [0, 1], b: 0}
      1: {a: 2, b: 2}
      2: {a: 3, b: 3}
      3: {}
  class: nfa
  max_states: 4
accepts: ["abb", "aaa", "bbaba"]
rejects: ["", "ab", "baa", "abab"]
