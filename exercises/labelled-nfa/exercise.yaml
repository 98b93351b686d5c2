format: 1
title: An NFA with its symbols on the vertices
parts:
  - {function: labelled_nfa, weight: 2}
  - {function: step_over, weight: 2}
  - {function: graph_matches, weight: 2}
groups:
  sample: {weight: 1}
  edge: {weight: 2, cases: 24}
  small: {weight: 6, cases: 180}
  instructor: {weight: 2}
  large: {weight: 2, cases: 4}
limits: {cpu_seconds: 1, memory_mib: 256}
