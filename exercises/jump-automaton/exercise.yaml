format: 1
title: Search engines as two-way jump automata
parts:
  - {function: jump_run, weight: 2}
  - {function: kmp_jumps, weight: 1}
  - {function: bmh_jumps, weight: 1}
groups:
  sample: {weight: 1}
  edge: {weight: 2, cases: 36}
  small: {weight: 6, cases: 240}
  instructor: {weight: 2}
  large: {weight: 1, cases: 6}
limits: {cpu_seconds: 1, memory_mib: 256}
