format: 1
title: A DFA that is built as the text needs it
parts:
  - {function: subsets_built, weight: 3}
  - {function: lazy_ends, weight: 2}
groups:
  sample: {weight: 1}
  edge: {weight: 2, cases: 24}
  small: {weight: 6, cases: 180}
  instructor: {weight: 2}
  large: {weight: 1, cases: 6}
limits: {cpu_seconds: 1, memory_mib: 256}
