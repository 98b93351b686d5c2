format: 1
title: As often ab as ba
exercise: design-regex
question: >-
  The words over a and b in which the factor ab occurs just as often as the factor ba.
input:
  regex: "ε+a(a+bb*a)*+b(b+aa*b)*"
accepts: ["", "b", "aba", "baab"]
rejects: ["ab", "abab"]
