format: 1
title: Union, concatenation, star and reversal of NFAs
parts:
  - {function: nfa_union, weight: 1}
  - {function: nfa_concatenation, weight: 1}
  - {function: nfa_star, weight: 1}
  - {function: nfa_reversal, weight: 1}
groups:
  sample: {weight: 1}
  edge: {weight: 2, cases: 48}
  small: {weight: 6, cases: 320}
  instructor: {weight: 2}
  large: {weight: 1, cases: 8}
limits: {cpu_seconds: 1, memory_mib: 256}
