format: 1
title: Binary numbers of at least 40
exercise: design-automaton
question: >-
  The binary numbers whose value is at least 40, the highest bit first and without leading
  zeros. 40 is 101000.
input:
  regex: "101[01]{3}|11[01]{4}|1[01]{6,}"
  syntax: unix
  class: nfa
accepts: ["101000", "110000", "1000000"]
rejects: ["100000", "100111", "11111", "0101000"]
