format: 1
title: Eight NFAs for one pattern
parts:
  - {function: exact_nfa, weight: 1}
  - {function: ends_with_nfa, weight: 1}
  - {function: contains_nfa, weight: 1}
  - {function: contains_subsequence_nfa, weight: 1}
  - {function: subsequence_search_nfa, weight: 1}
  - {function: altered_subsequence_nfa, weight: 2}
  - {function: factors_nfa, weight: 2}
  - {function: subsequences_nfa, weight: 2}
groups:
  sample: {weight: 1}
  edge: {weight: 2, cases: 48}
  small: {weight: 6, cases: 320}
  instructor: {weight: 2}
  large: {weight: 1, cases: 8}
limits: {cpu_seconds: 1, memory_mib: 256}
