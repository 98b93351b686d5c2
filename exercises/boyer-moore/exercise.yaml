format: 1
title: The search of Boyer and Moore
parts:
  - {function: bad_character_table, weight: 1}
  - {function: good_suffix_table, weight: 3}
  - {function: boyer_moore_search, weight: 2}
groups:
  sample: {weight: 1}
  edge: {weight: 2, cases: 24}
  small: {weight: 6, cases: 180}
  instructor: {weight: 2}
  large: {weight: 1, cases: 6}
limits: {cpu_seconds: 1, memory_mib: 256}
