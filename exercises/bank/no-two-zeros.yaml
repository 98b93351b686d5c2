format: 1
title: No two 0s in a row
exercise: design-automaton
question: >-
  The words over 0 and 1 in which no 0 comes right after another.
input:
  regex: "(1+01)*(0+ε)"
  class: dfa
accepts: ["", "0", "0110", "1010"]
rejects: ["00", "1001"]
