format: 1
title: Identifiers
exercise: design-regex
question: >-
  A lower-case letter or an underscore, and then any number of lower-case letters, digits and
  underscores.
input:
  regex: "[a-z_][a-z0-9_]*"
  syntax: unix
accepts: ["x", "max2", "a1b"]
rejects: ["", "2x", "42"]
