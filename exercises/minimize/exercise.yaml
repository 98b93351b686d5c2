format: 1
title: The minimal DFA, by partition refinement
parts:
  - {function: refinement_rounds, weight: 2}
  - {function: minimize, weight: 3}
groups:
  sample: {weight: 1}
  edge: {weight: 2, cases: 24}
  small: {weight: 6, cases: 180}
  instructor: {weight: 2}
  large: {weight: 1, cases: 6}
limits: {cpu_seconds: 1, memory_mib: 256}
