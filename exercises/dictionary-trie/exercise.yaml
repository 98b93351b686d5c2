format: 1
title: The search NFA of a dictionary, as a trie
parts:
  - {function: dictionary_nfa, weight: 1}
groups:
  sample: {weight: 1}
  edge: {weight: 2, cases: 24}
  small: {weight: 6, cases: 180}
  instructor: {weight: 2}
  large: {weight: 1, cases: 6}
limits: {cpu_seconds: 1, memory_mib: 256}
