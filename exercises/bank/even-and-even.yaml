format: 1
title: An even number of each symbol
exercise: design-automaton
question: >-
  The words with an even number of a and an even number of b. Zero is even.
input:
  automaton:
    alphabet: [a, b]
    start: 0
    final: [0]
    table:
      0: {a: 1, b: 2}
      1: {a: 0, b: 3}
      2: {a: 3, b: 0}
      3: {a: 2, b: 1}
  class: dfa
accepts: ["", "aa", "abab", "abba"]
rejects: ["a", "ab", "aab"]
