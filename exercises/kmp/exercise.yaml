format: 1
title: The search of Knuth, Morris and Pratt
parts:
  - {function: borders, weight: 1}
  - {function: kmp_ends, weight: 1}
groups:
  sample: {weight: 1}
  edge: {weight: 2, cases: 24}
  small: {weight: 6, cases: 180}
  instructor: {weight: 2}
  large: {weight: 2, cases: 3}
limits: {cpu_seconds: 1, memory_mib: 256}
