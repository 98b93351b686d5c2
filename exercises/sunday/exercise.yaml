format: 1
title: Sunday's search, by the symbol after the window
parts:
  - {function: sunday_shifts, weight: 2}
  - {function: sunday_search, weight: 3}
groups:
  sample: {weight: 1}
  edge: {weight: 2, cases: 24}
  small: {weight: 6, cases: 180}
  instructor: {weight: 2}
  large: {weight: 1, cases: 6}
limits: {cpu_seconds: 1, memory_mib: 256}
