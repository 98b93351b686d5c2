format: 1
title: A length that 2 or 3 divides
exercise: design-automaton
question: >-
  The words of a alone whose length is a multiple of 2 or of 3. Zero is a multiple of both.
input:
  regex: "(aa)*+(aaa)*"
  class: dfa
accepts: ["", "aa", "aaa", "aaaaaa"]
rejects: ["a", "aaaaa", "aaaaaaa"]
