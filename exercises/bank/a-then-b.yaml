format: 1
title: Every a is followed by b
exercise: design-regex
question: >-
  The words over a, b and c in which a b comes right after every a.
input:
  regex: "(ab+b+c)*"
  max_length: 12
accepts: ["", "cab", "abbab"]
rejects: ["a", "acb", "aab"]
