format: 1
title: The same symbol at both ends
exercise: design-automaton
question: >-
  The non-empty words over a and b whose first and last symbols are equal. A single symbol
  counts.
input:
  regex: "a+b+a(a+b)*a+b(a+b)*b"
  class: dfa
accepts: ["a", "bb", "abba"]
rejects: ["", "ab", "bba"]
