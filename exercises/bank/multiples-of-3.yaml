format: 1
title: Binary multiples of 3
exercise: design-automaton
question: >-
  The binary numbers that are multiples of 3, the highest bit first. Leading zeros are allowed,
  but the empty word is no number.
input:
  regex: "(0+1(01*0)*1)(0+1(01*0)*1)*"
  class: dfa
accepts: ["0", "11", "0110", "1001"]
rejects: ["", "1", "10", "111"]
