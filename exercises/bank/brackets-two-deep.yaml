format: 1
title: Brackets, at most two deep
exercise: design-automaton
question: >-
  Let a open a bracket and b close one. The words in which the brackets match, and never more
  than two are open at once.
input:
  regex: "(a(ab)*b)*"
  class: dfa
accepts: ["", "ab", "aababbab"]
rejects: ["ba", "aab", "aaabbb"]
