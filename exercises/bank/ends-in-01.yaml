format: 1
title: Ends in 01
exercise: design-automaton
question: >-
  The words over 0 and 1 that end in 01.
input:
  regex: "(0+1)*01"
  class: dfa
accepts: ["01", "001", "1101"]
rejects: ["", "1", "10", "011"]
