format: 1
title: "Reading a regex: its tree, length and first words"
parts:
  - {function: parse_regex, weight: 4}
  - {function: regex_length, weight: 1}
  - {function: is_nullable, weight: 1}
  - {function: first_words, weight: 3}
groups:
  sample: {weight: 1}
  edge: {weight: 2, cases: 24}
  small: {weight: 6, cases: 180}
  instructor: {weight: 2}
  large: {weight: 1, cases: 6}
limits: {cpu_seconds: 1, memory_mib: 256}
