format: 1
title: Decimal numbers
exercise: design-automaton
question: >-
  An optional sign, + or -, then digits with exactly one point among them. There is at least one
  digit, before the point or after it.
input:
  regex: "[+-]?([0-9]+\\.[0-9]*|\\.[0-9]+)"
  syntax: unix
accepts: ["5.6", "-.5", "+12.", "007.0"]
rejects: [".", "12", "+-1.0", "1.2.3"]
