format: 1
title: Never aab
exercise: design-regex
question: >-
  The words over a and b that do not have aab as a factor.
input:
  regex: "(b+ab)*a*"
accepts: ["", "aaa", "abab", "babaa"]
rejects: ["aab", "baaab"]
