format: 1
title: Alternating bits
exercise: design-regex
question: >-
  The words over 0 and 1 in which no two neighbours are equal. The empty word and single symbols
  count.
input:
  regex: "(1+ε)(01)*(0+ε)"
accepts: ["", "1", "010", "1010"]
rejects: ["00", "0110"]
